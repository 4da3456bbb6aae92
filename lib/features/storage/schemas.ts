import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import type { Quantity } from "@/lib/kernel/quantity";
import { pathSchema } from "../equipment/schemas";
import type { Lot } from "../lots/schemas";
import { versionSchema } from "../master-data/schemas";

export const storageModes = ["free", "single", "fifo", "lifo", "blend"] as const;
export type StorageMode = (typeof storageModes)[number];

/** In these modes the tank, not the operator, decides which lots a draw takes. */
export function isOrdered(mode: StorageMode): boolean {
  return mode !== "free" && mode !== "single";
}

/** What rounding can leave of a lot that was drawn empty in another unit. Draws pass over it. */
export const negligible = "0.000000001";

export const storageInput = z.strictObject({
  location: pathSchema,
  mode: z.enum(storageModes),
  blendPrefix: nameSchema
    .refine(
      ({ length }) => length <= limits.blendPrefixLength,
      `has more than ${limits.blendPrefixLength} characters`,
    )
    .optional(),
  version: versionSchema,
});

/** A storage unit, as `GET /api/storage` gives it. */
export interface StorageUnit {
  id: string;
  name: string;
  path: string;
  mode: StorageMode;
  blendPrefix: string | null;
  version: number;
  lotCount: number;
}

/** Commands that take stock from a place, and so must keep a tank's order. */
export const drawingTypes = [
  "lot.move",
  "lot.split",
  "lot.merge",
  "lot.associate",
  "lot.ship",
  "run.record",
  "run.update",
  "run.end",
];

/** Commands that put the record right. A lot that they refill goes back where it stood. */
export const restoringTypes = ["command.reverse", "run.correct", "run.cancel", "lot.adjust"];

/** All other commands that change what is in a place. */
export const otherStockTypes = [
  "lot.receive",
  "lot.start",
  "lot.disassociate",
  "lot.return",
  "lot.remove-part",
  "lot.scrap",
  "lot.terminate",
];

export interface StockTotal {
  material: string;
  unit: string;
  /** Null in a material's total, and for lots that have no place. */
  location: string | null;
  lots: number;
  /** Without scrap, and with what is on hold. */
  quantity: Quantity;
  held: Quantity;
  scrap: Quantity;
}

export type StockLot = Pick<
  Lot,
  "name" | "material" | "location" | "status" | "quantity" | "unit" | "expires"
>;

/** The answer of `GET /api/stock`. The totals cover every page. */
export interface Stock {
  lots: StockLot[];
  byMaterial: StockTotal[];
  byLocation: StockTotal[];
  next: string | null;
}
