import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { printerTable } from "@/lib/features/labels/replica";
import type { PrintOutput, Template } from "@/lib/features/labels/schemas";
import { limits } from "@/lib/kernel/limits";
import { useView } from "../data/tablet";
import { SelectField, TextField } from "../ui/field";

export interface Destination {
  output: PrintOutput;
  printer?: string;
  copies: number;
}

/** Where to print and how often, and the fields that ask it. Without the server, only here. */
export function useDestination(
  template: Pick<Template, "printers"> | undefined,
  hasServer: boolean,
): [Destination, ReactNode] {
  const t = useTranslations("labels");
  const printers = useView((view) => view.all(printerTable), []) ?? [];
  const [wanted, setWanted] = useState<string>();
  const [copies, setCopies] = useState("1");

  const allowed = printers.filter(
    ({ name }) => !template?.printers.length || template.printers.includes(name),
  );
  const choices = [
    { value: "browser", label: t("output.browser"), output: "browser" as const },
    { value: "pdf", label: t("output.pdf"), output: "pdf" as const },
    ...allowed.map(({ name, isDefault }) => ({
      value: `printer ${name}`,
      label: name,
      output: "printer" as const,
      printer: name,
      isDefault,
    })),
  ].filter(({ output }) => hasServer || output === "browser");
  const chosen =
    choices.find(({ value }) => value === wanted) ??
    choices.find((choice) => "isDefault" in choice && choice.isDefault);

  return [
    {
      output: chosen?.output ?? "browser",
      printer: chosen && "printer" in chosen ? chosen.printer : undefined,
      copies: Number(copies),
    },
    <div key="destination" className="grid grid-cols-[1fr_6rem] gap-3">
      <SelectField
        label={t("destination")}
        choices={choices}
        value={chosen?.value ?? "browser"}
        onChange={setWanted}
      />
      <TextField
        label={t("copies")}
        type="number"
        min={1}
        max={limits.copiesPerLabel}
        required
        value={copies}
        onChange={setCopies}
      />
    </div>,
  ];
}
