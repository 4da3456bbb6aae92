import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Disclosure } from "../ui/disclosure";
import { TextAreaField } from "../ui/field";
import { readGeo } from "./geo-text";

export function GeoField(props: { value: string; onChange(value: string): void }): ReactNode {
  const t = useTranslations("plant");
  const { badLine } = readGeo(props.value);
  const problem = badLine ? t("equipment.geoUnreadable", { line: badLine }) : "";
  return (
    <Disclosure title={t("equipment.onMap")} startsOpen={props.value !== ""}>
      <TextAreaField
        label={t("fields.geo")}
        hint={t("equipment.geoHint")}
        ref={(control) => control?.setCustomValidity(problem)}
        {...props}
      />
    </Disclosure>
  );
}
