import { sum, type Quantity } from "@/lib/kernel/quantity";
import type { Slot } from "./replica";

/** What a slot must come to, given the totals of the others. Null where the operator decides. */
export function expectedQuantity(slot: Slot, totalOf: (slot: string) => Quantity): Quantity | null {
  if (slot.source === "fixed") return slot.quantity;
  if (slot.source !== "link" && slot.source !== "combine") return null;
  return sum([...new Set(slot.linked)].map(totalOf));
}

export interface Shares {
  /** The slot that is shared out. */
  source: Slot;
  slots: Slot[];
  expected: Quantity;
  total: Quantity;
}

/** Each slot that others split, with what their shares come to. */
export function sharesOf(slots: Slot[], totalOf: (slot: string) => Quantity): Shares[] {
  return slots.flatMap((source) => {
    const parts = slots.filter((slot) => slot.source === "split" && slot.linked[0] === source.name);
    if (parts.length === 0) return [];
    const total = sum(parts.map(({ name }) => totalOf(name)));
    return [{ source, slots: parts, expected: totalOf(source.name), total }];
  });
}
