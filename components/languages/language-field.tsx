import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { SelectField } from "../ui/field";
import { useLanguage } from "./language";

/** Each language is named in itself, so that its speakers can find it. */
function ownName(tag: string): string {
  const name = new Intl.DisplayNames([tag], { type: "language" }).of(tag) ?? tag;
  return name.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
}

export function LanguageField({
  value,
  onChange,
}: {
  value: string | null | undefined;
  onChange(language: string | null): void;
}): ReactNode {
  const t = useTranslations("languages");
  const { available } = useLanguage();
  return (
    <SelectField
      label={t("language")}
      none={t("automatic")}
      choices={available.map((tag) => ({ value: tag, label: ownName(tag) }))}
      value={value ?? ""}
      onChange={(tag) => onChange(tag || null)}
    />
  );
}
