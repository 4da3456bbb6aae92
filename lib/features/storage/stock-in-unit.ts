import { limits } from "@/lib/kernel/limits";
import { compare, subtract, type Quantity } from "@/lib/kernel/quantity";
import { convert } from "@/lib/kernel/units";
import type { Lot } from "../lots/schemas";
import type { UnitRow } from "../units/replica";

const smallest = `0.${"1".padStart(limits.quantityDecimals, "0")}`;

/** A lot's stock in another unit, rounded so that taking all of it never overdraws the lot. */
export function stockInUnit(lot: Lot, unit: string, units: readonly UnitRow[]): Quantity | null {
  if (lot.quantity === null || lot.unit === unit) return lot.quantity;
  const [own, wanted] = [lot.unit, unit].map((code) => units.find((row) => row.code === code));
  if (!own || !wanted) return null;
  const stock = convert(lot.quantity, own, wanted);
  const back = stock && convert(stock, wanted, own);
  return stock && back && compare(back, lot.quantity) > 0 ? subtract(stock, smallest) : stock;
}
