import { refusal, type Refusal } from "@/lib/kernel/errors";
import type { View } from "@/lib/sync/replica";
import { membersOfClass } from "../classes/replica";
import { equipmentTable, type EquipmentRow } from "../equipment/replica";
import type { Lot } from "../lots/schemas";
import type { Operation, Slot } from "./replica";

/** The ids of the equipment that an operation names, itself or by class. */
export async function equipmentOf(view: View, operation: Operation): Promise<Set<string>> {
  const ids = [...operation.equipment];
  for (const code of operation.equipmentClasses)
    ids.push(...(await membersOfClass(view, "equipment", code)));
  return new Set(ids);
}

/** A slot with its classes spelled out, as they are now. */
export interface FittedSlot extends Slot {
  materials: string[];
  /** Null where any place will do. */
  places: EquipmentRow[] | null;
}

export async function fitted(view: View, slot: Slot): Promise<FittedSlot> {
  const { material, materialClass, location, locationClass } = slot;
  const materials = material
    ? [material]
    : [...(await membersOfClass(view, "material", materialClass ?? ""))];
  const ids = locationClass
    ? await membersOfClass(view, "equipment", locationClass)
    : location && [location];
  const places = [];
  for (const id of ids ?? []) places.push(await view.get(equipmentTable, id));
  return { ...slot, materials, places: ids ? places.filter((place) => place !== undefined) : null };
}

/** A slot's place also takes the places inside it. */
export function fitsPlace({ places }: FittedSlot, path: string | null): boolean {
  return places?.some((place) => `${path}/`.startsWith(`${place.path}/`)) ?? true;
}

/** Why a lot cannot go into an input slot. */
export function misfit(lot: Lot, slot: FittedSlot): Refusal | undefined {
  const { name, material } = lot;
  if (material === null || !slot.materials.includes(material)) {
    const expected = slot.material ?? slot.materialClass;
    return refusal("slot.wrong-material", { name, material, slot: slot.name, expected });
  }
  if (fitsPlace(slot, lot.location)) return undefined;
  const path = slot.locationClass ?? slot.places?.[0]?.path ?? null;
  return refusal("slot.wrong-location", { name, slot: slot.name, path });
}
