import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { materialTable } from "@/lib/features/materials/replica";
import { operationKey, operationTable } from "@/lib/features/operations/replica";
import { propertiesFor, runValuesTable } from "@/lib/features/properties/replica";
import type { Property, PropertyValues } from "@/lib/features/properties/schemas";
import { predictRunValues } from "@/lib/features/properties/tablet";
import { runTable } from "@/lib/features/runs/replica";
import type { View } from "@/lib/sync/replica";
import { useView } from "../data/tablet";
import { useRecord } from "../data/use-record";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";
import { Card, Facts, Section } from "../ui/page";
import { propertyLabel, useValueText, ValueFields } from "./value-field";

/** The run's own properties, or those of the lots that it makes of one material. */
interface Sheet {
  material: string;
  title: string;
  properties: Property[];
  values: PropertyValues;
}

async function readSheets(view: View, runId: string): Promise<Sheet[]> {
  const run = await view.get(runTable, runId);
  if (!run) return [];
  const operation = await view.get(operationTable, operationKey(run.operation, run.version));
  const entered = (await view.get(runValuesTable, runId))?.values ?? [];
  const outputs =
    operation?.slots.filter(({ role, kind }) => role === "output" && kind !== "scrap") ?? [];

  const sheets: Sheet[] = [];
  for (const material of new Set(["", ...outputs.map((slot) => slot.material ?? "")])) {
    const all = await propertiesFor(view, material ? "lot" : "run", material || run.operation);
    const own = entered.filter((each) => each.material === material);
    sheets.push({
      material,
      title: material ? ((await view.get(materialTable, material))?.name ?? material) : run.name,
      properties: all.filter(({ visible, required }) => visible || required),
      values: Object.fromEntries(own.map(({ name, value }) => [name, value])),
    });
  }
  return sheets.filter(({ properties }) => properties.length > 0);
}

/** What an open run asks for besides lots and quantities. Nothing shows if it asks for nothing. */
export function RunProperties({ runId }: { runId: string }): ReactNode {
  const t = useTranslations("properties");
  const valueText = useValueText();
  const sheets = useView((view) => readSheets(view, runId), [runId]);
  const [open, setOpen] = useState<Sheet>();
  if (!sheets?.length) return null;

  const shown = (property: Property, { values }: Sheet): ReactNode =>
    property.required && values[property.name] == null ? (
      <Badge tone="warn">{t("isRequired")}</Badge>
    ) : (
      valueText(property, values[property.name])
    );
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
      {open && <SheetDialog runId={runId} sheet={open} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}

function SheetDialog({
  runId,
  sheet,
  onClose,
}: {
  runId: string;
  sheet: Sheet;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("ui");
  const recorder = useRecord();
  const [values, setValues] = useState(sheet.values);
  const input = {
    kind: "run",
    record: runId,
    material: sheet.material || undefined,
    values,
  } as const;
  return (
    <Dialog title={sheet.title} onClose={onClose}>
      <Form onSubmit={async () => (await recorder.record(predictRunValues, input)) && onClose()}>
        <ValueFields properties={sheet.properties} values={values} onChange={setValues} />
        {recorder.error && <Notice tone="bad">{recorder.error}</Notice>}
        <Button type="submit" variant="primary" size="large" busy={recorder.busy}>
          {t("save")}
        </Button>
      </Form>
    </Dialog>
  );
}
