import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { CompanyPrefix } from "@/lib/features/labels/schemas";
import { TextField } from "../ui/field";
import { CommandDialog, FieldGrid, useFields } from "../workflows/command-dialog";

export function PrefixDialog({
  saved,
  onClose,
}: {
  saved: CompanyPrefix | null;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("labels.setup");
  const [version] = useState(saved?.version ?? 0);
  const [values, field] = useFields({
    prefix: saved?.prefix ?? "",
    extensionDigit: String(saved?.extensionDigit ?? 0),
    firstSerial: String(saved?.firstSerial ?? 1),
  });
  const input = {
    prefix: values.prefix,
    extensionDigit: Number(values.extensionDigit),
    firstSerial: Number(values.firstSerial),
    version,
  };
  const number = { type: "number", min: 0, required: true };
  return (
    <CommandDialog title={t("ssccs")} type="label.set-prefix" input={input} onClose={onClose}>
      <TextField
        label={t("prefix")}
        hint={t("prefixHint")}
        inputMode="numeric"
        required
        {...field("prefix")}
      />
      <FieldGrid>
        <TextField
          label={t("extensionDigit")}
          hint={t("extensionDigitHint")}
          {...number}
          max={9}
          {...field("extensionDigit")}
        />
        <TextField
          label={t("firstSerial")}
          hint={t("firstSerialHint")}
          {...number}
          {...field("firstSerial")}
        />
      </FieldGrid>
    </CommandDialog>
  );
}
