import type { HideableKind } from "./schemas";

export interface Mention {
  kind: HideableKind;
  name: string;
}

/** The commands that start new work. Ending a run is not one, so begun work can always finish. */
export const workTypes = [
  "lot.receive",
  "lot.start",
  "lot.move",
  "lot.split",
  "run.begin",
  "run.record",
];

const kindOfField = new Map<string, HideableKind>([
  ["material", "material"],
  ["unit", "unit"],
  ["secondUnit", "unit"],
  ["equipment", "equipment"],
  ["location", "equipment"],
  ["operation", "operation"],
  ["materialClass", "material-class"],
  ["equipmentClass", "equipment-class"],
  ["equipmentClasses", "equipment-class"],
  ["locationClass", "equipment-class"],
  ["personClass", "person-class"],
]);

/** These name stock that exists, which can be used up, or hold a plant's own field names. */
const skippedFields = new Set(["inputs", "lot", "lots", "properties"]);

/** Each record that a command's input names, once, however long its lists are. */
export function mentionsIn(input: unknown): Mention[] {
  const found = new Map<string, Mention>();
  function visit(value: unknown, kind?: HideableKind): void {
    if (typeof value === "string" && kind) found.set(`${kind}/${value}`, { kind, name: value });
    else if (Array.isArray(value)) value.forEach((item) => visit(item, kind));
    else if (value instanceof Object) {
      for (const [field, inner] of Object.entries(value)) {
        if (!skippedFields.has(field)) visit(inner, kindOfField.get(field));
      }
    }
  }
  visit(input);
  return [...found.values()];
}
