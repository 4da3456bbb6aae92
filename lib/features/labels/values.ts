import type { View } from "@/lib/sync/replica";
import { endsInCheckDigit } from "../barcodes/gs1/check-digit";
import { gtinTable } from "../barcodes/replica";
import type { EquipmentRow } from "../equipment/replica";
import type { Lot } from "../lots/schemas";
import { materialTable } from "../materials/replica";
import type { Label } from "./schemas";

function ssccOf({ isContainer, number }: Lot): string | undefined {
  if (!isContainer || number === null || !/^\d{18}$/.test(number)) return undefined;
  return endsInCheckDigit(number) ? number : undefined;
}

/** Chooses as `fn.label_gtin` does. */
async function gtinOf(view: View, lot: Lot): Promise<string | undefined> {
  if (lot.isContainer || lot.material === null) return undefined;
  const all = await view.find(gtinTable, "material", lot.material);
  const exact = all.filter(
    ({ quantity, unit }) => quantity !== null && quantity === lot.quantity && unit === lot.unit,
  );
  const sizeless = all.filter(({ quantity }) => quantity === null);
  const best = [exact, sizeless, all].find(({ length }) => length > 0);
  return best?.length === 1 ? best[0]?.gtin : undefined;
}

/** From the replica, the values that `label.print` takes from the database. */
export async function labelOfLot(view: View, lot: Lot): Promise<Label> {
  const material = lot.material === null ? undefined : await view.get(materialTable, lot.material);
  const { name, quantity, unit, expires, number, supplier, location } = lot;
  const known = Object.entries({
    ...{ quantity, unit, expires, number, supplier, location },
    material: lot.material,
    materialName: material?.name,
    gtin: await gtinOf(view, lot),
    sscc: ssccOf(lot),
  }).filter(([, value]) => value != null);
  return { lotId: lot.id, values: { name, ...Object.fromEntries(known) } };
}

export function labelOfLocation({ name, path, id }: EquipmentRow): Label {
  return { values: { name, path, locationId: id } };
}
