import { trimmed, type Quantity } from "@/lib/kernel/quantity";
import { convert } from "@/lib/kernel/units";
import { Refused, type View } from "@/lib/sync/replica";
import { unitTable, type UnitRow } from "./replica";

export async function requireUnitRow(view: View, unit: string): Promise<UnitRow> {
  const row = await view.get(unitTable, unit);
  if (!row) throw new Refused("unit.unknown", { unit });
  return row;
}

/** Converts a quantity of the lot `name`. Without `unit`, it is already in the unit `expected`. */
export async function convertOrRefuse(
  view: View,
  name: string,
  quantity: Quantity,
  unit: string | undefined,
  expected: string,
): Promise<Quantity> {
  const to = await requireUnitRow(view, expected);
  if (unit === undefined || unit === expected) return trimmed(quantity);
  const converted = convert(quantity, await requireUnitRow(view, unit), to);
  if (converted === null) throw new Refused("unit.mismatch", { name, unit, expected });
  return converted;
}
