import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { MaterialRow } from "@/lib/features/materials/replica";
import { Attachments } from "../attachments/attachments";
import { RecordProperties } from "../properties/record-properties";
import { Dialog } from "../ui/dialog";
import { SelectField, TextField } from "../ui/field";
import { FieldGrid, useFields } from "../workflows/command-dialog";
import { useCatalog } from "./catalog";
import { offered, unitOptions } from "./options";
import { RecordForm } from "./record-form";
import { useCode } from "./use-code";
import type { Editing } from "./use-editing";

export function MaterialDialog(editing: Editing<MaterialRow>): ReactNode {
  const { opened } = editing;
  const t = useTranslations("plant");
  const catalog = useCatalog();
  const [{ name, unit, days }, field] = useFields({
    name: opened?.name ?? "",
    unit: opened?.unit ?? "",
    days: String(opened?.shelfLifeDays ?? ""),
  });
  const code = useCode(opened?.code, name);
  return (
    <Dialog title={opened?.name ?? t("materials.new")} wide onClose={editing.onCancel}>
      <RecordForm
        {...editing}
        type="material.define"
        input={{ code: code.value, name, unit, shelfLifeDays: days === "" ? null : Number(days) }}
        offersAnother
        outline={(material) => [
          [t("fields.name"), material.name],
          [t("fields.unit"), material.unit],
          [t("fields.shelfLifeDays"), String(material.shelfLifeDays ?? "")],
        ]}
      >
        <FieldGrid>
          <TextField label={t("fields.name")} {...field("name")} required />
          <TextField label={t("fields.code")} hint={t("codeHint")} {...code} />
          <SelectField
            label={t("fields.unit")}
            hint={t("materials.unitHint")}
            none={t("choose")}
            choices={offered(unitOptions(catalog), unit)}
            {...field("unit")}
            required
          />
          <TextField
            label={t("fields.shelfLifeDays")}
            hint={t("materials.shelfLifeHint")}
            type="number"
            min={0}
            {...field("days")}
          />
        </FieldGrid>
        {opened && <RecordProperties kind="material" record={opened.code} />}
        {opened && <Attachments kind="material" id={opened.code} />}
      </RecordForm>
    </Dialog>
  );
}
