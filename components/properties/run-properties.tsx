import { Pencil } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { materialTable } from "@/lib/features/materials/replica";
import { propertiesFor, runValuesTable, valuesFor } from "@/lib/features/properties/replica";
import type { Property } from "@/lib/features/properties/schemas";
import { runTable } from "@/lib/features/runs/replica";
import type { View } from "@/lib/sync/replica";
import { useView } from "../data/tablet";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Card, Facts, Section } from "../ui/page";
import { propertyLabel, useValueText } from "./value-field";
import type { Sheet } from "./values-dialog";

export const ValuesDialog = dynamic(async () => (await import("./values-dialog")).ValuesDialog, {
  ssr: false,
});

interface Summary extends Sheet {
  /** The properties for which a serial has a value of its own. */
  perSerial: Set<string>;
}

export function isAsked({ visible, required }: Property): boolean {
  return visible || required;
}

async function readSheets(view: View, runId: string, materials: string[]): Promise<Summary[]> {
  const run = await view.get(runTable, runId);
  if (!run) return [];
  const entered = (await view.get(runValuesTable, runId))?.values ?? [];

  const sheets: Summary[] = [];
  for (const material of new Set(["", ...materials])) {
    const all = await propertiesFor(view, material ? "lot" : "run", material || run.operation);
    const ofSerials = entered.filter((each) => each.material === material && each.serial);
    sheets.push({
      material,
      title: material ? ((await view.get(materialTable, material))?.name ?? material) : run.name,
      properties: all.filter(isAsked),
      values: valuesFor(entered, material),
      perSerial: new Set(ofSerials.map(({ name }) => name)),
    });
  }
  return sheets.filter(({ properties }) => properties.length > 0);
}

/** What an open run asks for besides lots and quantities. Nothing shows if it asks for nothing. */
export function RunProperties({
  runId,
  materials,
}: {
  runId: string;
  /** Those that it makes, other than as scrap. */
  materials: string[];
}): ReactNode {
  const t = useTranslations("properties");
  const valueText = useValueText();
  const sheets = useView(
    (view) => readSheets(view, runId, materials),
    [runId, materials.join("\n")],
  );
  const [open, setOpen] = useState<Sheet>();
  if (!sheets?.length) return null;

  function shown(property: Property, { values, perSerial }: Summary): ReactNode {
    const value = values[property.name];
    if (value == null && perSerial.has(property.name)) return t("perSerial");
    if (value == null && property.required) return <Badge tone="warn">{t("isRequired")}</Badge>;
    return valueText(property, value);
  }
  return (
    <Section title={t("values")}>
      {sheets.map((sheet) => (
        <Card key={sheet.material} className="flex items-center gap-3 p-3">
          <div className="min-w-0 flex-1">
            <h3 className="text-lg font-semibold">{sheet.title}</h3>
            <Facts
              facts={sheet.properties.map((property) => [
                propertyLabel(property),
                shown(property, sheet),
              ])}
            />
          </div>
          <Button
            icon={Pencil}
            aria-label={t("enterFor", { name: sheet.title })}
            onClick={() => setOpen(sheet)}
          >
            {t("enter")}
          </Button>
        </Card>
      ))}
      {open && <ValuesDialog runId={runId} sheet={open} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}
