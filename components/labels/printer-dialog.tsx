import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { resolutionsDpi, type Printer } from "@/lib/features/labels/schemas";
import { SelectField, TextField } from "../ui/field";
import { CommandDialog, FieldGrid, useFields } from "../workflows/command-dialog";
import { useSwitches } from "./use-switches";

export function PrinterDialog({
  printer,
  onClose,
}: {
  printer?: Printer;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("labels.setup");
  const [switches, switchFields] = useSwitches(printer, t("defaultPrinter"));
  const [values, field] = useFields({
    name: printer?.name ?? "",
    host: printer?.host ?? "",
    port: String(printer?.port ?? 9100),
    dpi: String(printer?.dpi ?? resolutionsDpi[0]),
  });
  const input = {
    ...values,
    ...switches,
    port: Number(values.port),
    dpi: Number(values.dpi),
    version: printer?.version ?? 0,
  };
  return (
    <CommandDialog
      title={printer?.name ?? t("newPrinter")}
      description={t("printerHint")}
      type="label.define-printer"
      {...{ input, onClose }}
    >
      <FieldGrid>
        <TextField label={t("name")} required disabled={Boolean(printer)} {...field("name")} />
        <SelectField
          label={t("resolution")}
          choices={resolutionsDpi.map((dpi) => ({ value: String(dpi), label: t("dpi", { dpi }) }))}
          {...field("dpi")}
        />
        <TextField label={t("host")} hint={t("hostHint")} required {...field("host")} />
        <TextField label={t("port")} type="number" min={1} required {...field("port")} />
      </FieldGrid>
      {switchFields}
    </CommandDialog>
  );
}
