import type { CalendarDate } from "@/lib/kernel/dates";
import { Decimal, type Quantity } from "@/lib/kernel/quantity";
import type { View } from "@/lib/sync/replica";
import { materialTable } from "../materials/replica";
import { unitTable } from "../units/replica";
import type { Meaning } from "./decoding/meaning";
import { itemOf } from "./lookup";

interface Amount {
  quantity: Quantity;
  unit?: string;
}

/** What a scan says about goods that are being received. */
export interface ScannedReceipt extends Partial<Amount> {
  material?: string;
  /** The GTIN or code on the label, when it belongs to no material. */
  unknownItem?: string;
  number?: string;
  expires?: CalendarDate;
}

/** `chosen` is the material already on the form, for a label that names none. */
export async function receiptFrom(
  view: View,
  meaning: Meaning,
  chosen?: string,
): Promise<ScannedReceipt> {
  const { amounts = [], items } = meaning;
  const { material, item } = await itemOf(view, meaning);
  const named = meaning.gtin ?? meaning.material;
  const kept = material ?? (chosen && !named ? await view.get(materialTable, chosen) : undefined);

  const candidates: Amount[] = [...amounts];
  if (item?.quantity && item.unit) {
    const quantity = Decimal(item.quantity).times(items ?? "1");
    // A pallet's label without a count says nothing of how much is on it.
    if (items ?? !meaning.sscc) candidates.push({ quantity: quantity.toFixed(), unit: item.unit });
  } else if (items) candidates.push({ quantity: items, unit: "ea" });

  const units = await view.all(unitTable);
  const dimensionOf = (code?: string | null): string | undefined =>
    units.find((unit) => unit.code === code)?.dimension;
  const amount = candidates.find(
    ({ unit }) => !unit || !kept || dimensionOf(unit) === dimensionOf(kept.unit),
  );
  return {
    material: material?.code,
    unknownItem: material ? undefined : named,
    number: meaning.lot ?? meaning.serial,
    expires: meaning.expires,
    ...amount,
  };
}

type Form = Partial<Record<string, string>>;

/**
 * A label can have several barcodes, so a scan adds to the form. But one that names another material
 * or lot is another label, and nothing of the last may stay beside it.
 */
export function withReceipt(form: Form, receipt: ScannedReceipt): Form {
  const { material, unknownItem, number, expires, quantity, unit } = receipt;
  const item = unknownItem ?? material;
  const differs = (field: string, value?: string): boolean =>
    Boolean(value && form[field] && form[field] !== value);
  const isOtherItem = differs("item", item) || differs("material", material);
  const next = { ...form };
  if (isOtherItem || differs("number", number)) {
    for (const field of ["number", "expires", "quantity", "unit"]) next[field] = undefined;
  }
  if (isOtherItem) next.material = undefined;
  for (const [field, value] of Object.entries({ item, material, number, expires })) {
    if (value) next[field] = value;
  }
  return quantity ? { ...next, quantity, unit } : next;
}
