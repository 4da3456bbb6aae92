import { sum, type Quantity } from "@/lib/kernel/quantity";
import type { Slot } from "./replica";

/** What a slot must come to, given the totals of the others. Null where the operator decides. */
export function expectedQuantity(slot: Slot, totalOf: (slot: string) => Quantity): Quantity | null {
  if (slot.source === "manual") return null;
  return slot.source === "fixed" ? slot.quantity : sum([...new Set(slot.linked)].map(totalOf));
}
