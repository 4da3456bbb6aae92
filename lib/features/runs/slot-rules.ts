import { refusal, type Refusal } from "@/lib/kernel/errors";
import { compare, sum, type Quantity } from "@/lib/kernel/quantity";
import type { Lot } from "../lots/schemas";
import { expectedQuantity } from "../operations/quantities";
import type { Operation, Slot } from "../operations/replica";

/** Why a lot cannot go into an input slot. `path` is that of the slot's location, if it has one. */
export function misfit(lot: Lot, slot: Slot, path: string | undefined): Refusal | undefined {
  const { name, material } = lot;
  if (material !== slot.material) {
    return refusal("slot.wrong-material", {
      name,
      material,
      slot: slot.name,
      expected: slot.material,
    });
  }
  if (path !== undefined && !`${lot.location}/`.startsWith(`${path}/`)) {
    return refusal("slot.wrong-location", { name, slot: slot.name, path });
  }
  return undefined;
}

interface SlotLine {
  slot: string;
  quantity: Quantity;
}

/** Why these lines cannot end a run of the operation. */
export function slotProblem(
  { slots }: Operation,
  lines: Record<Slot["role"], SlotLine[]>,
): Refusal | undefined {
  for (const role of ["input", "output"] as const) {
    const stray = lines[role].find(
      (line) => !slots.some((slot) => slot.name === line.slot && slot.role === role),
    );
    if (stray) return refusal("slot.unknown", { slot: stray.slot, role });
  }
  const linesOf = (slot: string): SlotLine[] =>
    [...lines.input, ...lines.output].filter((line) => line.slot === slot);
  const totalOf = (slot: string): Quantity => sum(linesOf(slot).map(({ quantity }) => quantity));

  const missing = slots.filter(({ name, optional }) => !optional && linesOf(name).length === 0);
  if (missing.length > 0)
    return refusal("slot.missing", ...missing.map(({ name }) => ({ slot: name })));

  for (const slot of slots.filter(({ name }) => linesOf(name).length > 0)) {
    const [total, expected] = [totalOf(slot.name), expectedQuantity(slot, totalOf)];
    if (expected !== null && compare(total, expected) !== 0) {
      return refusal("slot.quantity", { slot: slot.name, expected, total, unit: slot.unit });
    }
  }
  return undefined;
}
