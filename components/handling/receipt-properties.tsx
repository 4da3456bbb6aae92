import type { ReactNode } from "react";
import { propertiesFor } from "@/lib/features/properties/replica";
import type { PropertyValues } from "@/lib/features/properties/schemas";
import { useView } from "../data/tablet";
import { ValueField } from "../properties/value-field";
import type { Job } from "./use-job";

/** The chosen material's properties: their fields, and what has been entered in them. */
export function useReceiptProperties(job: Job): { fields: ReactNode; values?: PropertyValues } {
  const material = job.value("material");
  const all = useView(
    async (view) => (material ? propertiesFor(view, "lot", material) : []),
    [material],
  );
  const asked = all?.filter(({ visible, required }) => visible || required) ?? [];
  const fieldOf = (name: string): string => `property ${name}`;
  const entered = asked.flatMap(({ name }) => {
    const value = job.value(fieldOf(name));
    return value === undefined ? [] : [[name, value]];
  });
  return {
    values: entered.length > 0 ? (Object.fromEntries(entered) as PropertyValues) : undefined,
    fields: asked.map((property) => (
      <ValueField
        key={property.name}
        property={property}
        value={job.fields[fieldOf(property.name)]}
        onChange={(value) => job.set(fieldOf(property.name), value ?? undefined)}
      />
    )),
  };
}
