import { classTable } from "@/lib/features/classes/replica";
import { equipmentTable, type EquipmentRow } from "@/lib/features/equipment/replica";
import { readExpiryCheck, type ExpiryCheck } from "@/lib/features/expiry/replica";
import { unusable } from "@/lib/features/lots/predict";
import type { Lot } from "@/lib/features/lots/schemas";
import { materialTable } from "@/lib/features/materials/replica";
import { fitted, misfit, type FittedSlot } from "@/lib/features/operations/fit";
import {
  operationKey,
  operationTable,
  type Operation,
  type Slot,
} from "@/lib/features/operations/replica";
import { runTable, type RunRow } from "@/lib/features/runs/replica";
import { unitTable } from "@/lib/features/units/replica";
import type { Refusal } from "@/lib/kernel/errors";
import { Decimal, compare, type Quantity } from "@/lib/kernel/quantity";
import { convert, type Unit } from "@/lib/kernel/units";
import type { View } from "@/lib/sync/replica";

export interface StationSlot extends FittedSlot {
  /** Of its material, or of its class. */
  materialName: string;
  checkExpiry: ExpiryCheck;
}

/** All the master data that a run's screen needs. */
export interface RunContext {
  run: RunRow;
  operation: Operation;
  station: EquipmentRow | undefined;
  slots: StationSlot[];
  units: Unit[];
}

export async function readRunContext(view: View, id: string): Promise<RunContext | null> {
  const run = await view.get(runTable, id);
  const operation =
    run && (await view.get(operationTable, operationKey(run.operation, run.version)));
  if (!run || !operation) return null;
  const checkExpiry = await readExpiryCheck(view);
  const slots: StationSlot[] = [];
  for (const slot of operation.slots) {
    const named = slot.material
      ? await view.get(materialTable, slot.material)
      : await view.get(classTable, `material/${slot.materialClass}`);
    slots.push({
      ...(await fitted(view, slot)),
      materialName: named?.name ?? slot.material ?? "",
      checkExpiry,
    });
  }
  const station = await view.get(equipmentTable, run.equipment);
  return { run, operation, station, slots, units: await view.all(unitTable) };
}

/** The same checks for a lot that was scanned, typed or picked. */
export function whyNot(lot: Lot, slot: StationSlot): Refusal | undefined {
  return misfit(lot, slot) ?? unusable(lot) ?? slot.checkExpiry(lot, new Date());
}

/** The most of a lot that can be taken, in the slot's unit. */
export function availableIn(lot: Lot, slot: Slot, units: readonly Unit[]): Quantity {
  const stock = lot.quantity ?? "0";
  const [from, to] = [lot.unit, slot.unit].map((code) => units.find((unit) => unit.code === code));
  if (!from || !to) return stock;
  const amount = convert(stock, from, to) ?? "0";
  // Rounding up would ask for a trace more than the lot holds.
  const isTooMuch = compare(convert(amount, to, from) ?? "0", stock) > 0;
  return isTooMuch ? Decimal(amount).minus("1e-12").toFixed() : amount;
}
