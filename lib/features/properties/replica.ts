import { fold } from "@/lib/kernel/names";
import { defineTable, type View } from "@/lib/sync/replica";
import type { Property, PropertyValues, RecordKind } from "./schemas";

export const propertyTable = defineTable<Property>({
  name: "properties",
  key: ({ kind, name }) => `${kind}/${name}`,
});

export interface RunValue {
  /** The output material that it is for, or empty for the run itself. */
  material: string;
  /** The id of the one serial that it is for, or empty. */
  serial: string;
  name: string;
  value: string;
}

export const runValuesTable = defineTable<{ run: string; values: RunValue[] }>({
  name: "runValues",
  key: ({ run }) => run,
});

/** What has been entered for the run itself, for a material, or for one serial of it. */
export function valuesFor(entered: RunValue[], material: string, serial = ""): PropertyValues {
  const own = entered.filter((each) => each.material === material && each.serial === serial);
  return Object.fromEntries(own.map(({ name, value }) => [name, value]));
}

/** The properties to ask for. `scope` is a lot's material, or a run's operation. */
export async function propertiesFor(
  view: View,
  kind: RecordKind,
  scope: string,
): Promise<Property[]> {
  return (await view.all(propertyTable)).filter(
    ({ appliesTo, ...property }) =>
      property.kind === kind &&
      !property.retired &&
      (appliesTo.length === 0 || appliesTo.some((code) => fold(code) === fold(scope))),
  );
}
