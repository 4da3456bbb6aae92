import { fold } from "@/lib/kernel/names";
import { defineTable } from "@/lib/sync/replica";
import type { Lot } from "./schemas";

export const lotTable = defineTable<Lot, "name" | "number" | "material" | "parent">({
  name: "lots",
  key: (lot) => lot.id,
  indexes: {
    name: ({ name }) => fold(name),
    number: ({ number }) => number && fold(number),
    // Earliest expiry first, which is the order of a pick list.
    material: ({ material, expires }) => material && `${materialPrefix(material)}${expires ?? "~"}`,
    parent: ({ parentId }) => parentId,
  },
});

/** Finds a material's lots in the `material` index, with `prefix`. */
export function materialPrefix(material: string): string {
  return `${material}\n`;
}
