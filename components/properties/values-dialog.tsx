import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Property, PropertyValues } from "@/lib/features/properties/schemas";
import { predictRunValues } from "@/lib/features/properties/tablet";
import { useRecord } from "../data/use-record";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";
import { ValueFields } from "./value-field";

/** The run's own properties, or those of the lots that it makes of one material, or of one serial. */
export interface Sheet {
  material: string;
  serial?: string;
  title: string;
  properties: Property[];
  values: PropertyValues;
}

export function ValuesDialog({
  runId,
  sheet: { material, serial, title, properties, values: saved },
  onClose,
}: {
  runId: string;
  sheet: Sheet;
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const recorder = useRecord();
  const [values, setValues] = useState(saved);
  const input = {
    kind: "run",
    record: runId,
    material: material || undefined,
    serial,
    values,
  } as const;
  return (
    <Dialog title={title} description={serial && t("properties.serialHint")} onClose={onClose}>
      <Form onSubmit={async () => (await recorder.record(predictRunValues, input)) && onClose()}>
        <ValueFields properties={properties} values={values} onChange={setValues} />
        {recorder.error && <Notice tone="bad">{recorder.error}</Notice>}
        <Button type="submit" variant="primary" size="large" busy={recorder.busy}>
          {t("ui.save")}
        </Button>
      </Form>
    </Dialog>
  );
}
