import { compare, isZero, subtract, sum, type Quantity } from "@/lib/kernel/quantity";
import { Refused } from "@/lib/sync/replica";
import type { Lot } from "../lots/schemas";
import { negligible, type StorageMode } from "./schemas";

export interface TankContents {
  name: string;
  mode: StorageMode;
  /** Earliest arrival first. */
  lots: readonly Lot[];
}

export interface TankLine {
  lot: Lot;
  /** In the unit of the draw. */
  quantity: Quantity;
}

export interface WantedDraw {
  unit: string;
  fits(lot: Lot): boolean;
  /** What is left to take of a lot in the draw's unit, or null where its unit does not convert. */
  stockOf(lot: Lot): Quantity | null;
}

/** The lots in the order in which a draw reaches them. */
export function inDrawOrder({ mode, lots }: TankContents): Lot[] {
  const stocked = lots.filter(({ quantity }) => compare(quantity ?? "0", negligible) > 0);
  return mode === "lifo" ? stocked.toReversed() : stocked;
}

/** All that can be drawn, and the lot that stands in the way of more. */
export function drawable(
  tank: TankContents,
  { fits, stockOf }: WantedDraw,
): { lines: TankLine[]; total: Quantity; obstacle?: Lot } {
  const lines: TankLine[] = [];
  let obstacle: Lot | undefined;
  for (const lot of inDrawOrder(tank)) {
    const quantity = fits(lot) && lot.status !== "hold" ? stockOf(lot) : null;
    if (quantity === null) {
      obstacle = lot;
      break;
    }
    if (compare(quantity, "0") > 0) lines.push({ lot, quantity });
  }
  return { lines, total: sum(lines.map(({ quantity }) => quantity)), obstacle };
}

/** Turns a quantity from a tank into ordinary lot lines, or throws `Refused`. */
export function resolveDraw(tank: TankContents, wanted: WantedDraw, needed: Quantity): TankLine[] {
  const { lines, total: available, obstacle } = drawable(tank, wanted);
  if (compare(needed, available) > 0) {
    const values = { tank: tank.name, unit: wanted.unit, available };
    if (!obstacle) {
      throw new Refused("storage.short", { ...values, needed, short: subtract(needed, available) });
    }
    const code = obstacle.status === "hold" ? "storage.reaches-hold" : "storage.reaches-other";
    throw new Refused(code, { ...values, name: obstacle.name });
  }

  const taken: TankLine[] = [];
  let left = needed;
  for (const line of lines) {
    if (isZero(left)) break;
    const quantity = compare(left, line.quantity) < 0 ? sum([left]) : line.quantity;
    taken.push({ lot: line.lot, quantity });
    left = subtract(left, quantity);
  }
  return taken;
}
