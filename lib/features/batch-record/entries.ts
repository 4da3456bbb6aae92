import { fieldsInRun } from "../instructions/judge";
import { entriesOf, itemsOf } from "../instructions/progress";
import type { Breach, Entry, Field, InstructionRecord, Item, Value } from "../instructions/schemas";
import type { Words } from "./words";

/** One value of a work instruction, or an item that has none. */
export interface Reading {
  item: Item;
  field: Field | undefined;
  /** Every revision of the item, oldest first. None if it was never confirmed. */
  entries: Entry[];
}

export function readingsIn(record: InstructionRecord): Reading[] {
  return itemsOf(record).flatMap((item) => {
    const entries = entriesOf(record, item.number);
    const fields = item.fields.length > 0 ? fieldsInRun(item, record.limits) : [undefined];
    return fields.map((field) => ({ item, field, entries }));
  });
}

/** The first entry, and each later one that changed this value. */
export function revisionsOf({ field, entries }: Reading): Entry[] {
  const key = field?.key ?? "";
  return entries.filter(
    (entry, index) => index === 0 || entry.values[key] !== entries[index - 1]?.values[key],
  );
}

export function breachIn(entry: Entry, field: Field | undefined): Breach | undefined {
  return entry.breaches.find((breach) => breach.field === field?.key);
}

/** Every digit as it is stored, since rounding could make a breach look within its limits. */
export function valueText(t: Words, field: Field, value: Value | undefined): string {
  if (typeof value === "boolean") return t(value ? "yes" : "no");
  if (value === undefined) return "–";
  return field.unit ? `${value} ${field.unit}` : value;
}

export function limitsText(
  t: Words,
  field: Field,
  { low, high, expected }: Partial<Breach> = field,
): string {
  if (expected !== undefined) return `= ${valueText(t, field, expected)}`;
  if (low !== undefined && high !== undefined) return `${low} … ${valueText(t, field, high)}`;
  if (low !== undefined) return `≥ ${valueText(t, field, low)}`;
  return high === undefined ? "" : `≤ ${valueText(t, field, high)}`;
}
