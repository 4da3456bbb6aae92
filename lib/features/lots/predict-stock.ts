import type { z } from "zod";
import type { MessageValues } from "@/lib/kernel/errors";
import { isZero, subtract, sum, type Quantity } from "@/lib/kernel/quantity";
import {
  definePredictor,
  type PredictionContext,
  type Predictor,
  type View,
} from "@/lib/sync/replica";
import { lotChange, requireLot } from "./predict";
import { undoable } from "./predict-undo";
import { lotTable } from "./replica";
import type { Lot, LotRef } from "./schemas";

/** The tablet's lots, with the changes that one command has made so far. */
export interface Stock {
  view: View;
  changed: Map<string, Lot>;
}

export function openStock(view: View): Stock {
  return { view, changed: new Map() };
}

export function latest(stock: Stock, lot: Lot): Lot {
  return stock.changed.get(lot.id) ?? lot;
}

export function change(stock: Stock, lot: Lot, fields: Partial<Lot> = {}): void {
  stock.changed.set(lot.id, { ...latest(stock, lot), ...fields });
}

export async function requireLots({ view }: Stock, refs: readonly LotRef[]): Promise<Lot[]> {
  const lots = [];
  for (const ref of refs) lots.push(await requireLot(view, ref));
  return lots;
}

/** The containers around a lot, innermost first. */
export async function containersOf(stock: Stock, lot: Lot): Promise<Lot[]> {
  const containers = [];
  let { parentId } = latest(stock, lot);
  while (parentId) {
    const container = await stock.view.get(lotTable, parentId);
    if (!container) break;
    containers.push(latest(stock, container));
    parentId = latest(stock, container).parentId;
  }
  return containers;
}

/** The lot and, level by level, those inside it that the tablet has. */
export async function levelsIn(stock: Stock, lot: Lot): Promise<Lot[][]> {
  const levels = [];
  let level = [latest(stock, lot)];
  while (level.length > 0) {
    levels.push(level);
    const below: Lot[][] = [];
    for (const { id } of level.filter(({ isContainer }) => isContainer)) {
      const children = await stock.view.find(lotTable, "parent", id);
      below.push(
        children.map((child) => latest(stock, child)).filter(({ parentId }) => parentId === id),
      );
    }
    level = below.flat();
  }
  return levels;
}

/** The families of these lots. A lot that is inside another of them comes more than once. */
export async function familiesOf(stock: Stock, lots: readonly Lot[]): Promise<Lot[]> {
  const families = [
    lots.filter(({ isContainer }) => !isContainer).map((lot) => latest(stock, lot)),
  ];
  for (const lot of lots) if (lot.isContainer) families.push(...(await levelsIn(stock, lot)));
  return families.flat();
}

/**
 * Adds a signed amount of the lot's unit to every container around it; null is a mix of units.
 * Totals are shifted, never summed anew, because lots started in bulk are not on the tablet.
 */
export async function shiftTotals(stock: Stock, lot: Lot, amount: Quantity | null): Promise<void> {
  for (const container of await containersOf(stock, lot)) {
    const { quantity, unit, material } = container;
    if (quantity === null || (amount !== null && isZero(amount))) continue;
    if (amount !== null && (isZero(quantity) || unit === lot.unit)) {
      change(stock, container, { quantity: sum([quantity, amount]), unit: lot.unit });
    } else change(stock, container, { quantity: null, unit: material && unit });
  }
}

export async function leaveContainer(stock: Stock, lot: Lot): Promise<void> {
  const { quantity } = latest(stock, lot);
  await shiftTotals(stock, latest(stock, lot), quantity && subtract("0", quantity));
  change(stock, lot, { parent: null, parentId: null });
}

/** A predictor that changes only lots, and can be undone. `apply` resolves to the summary. */
export function defineLotPredictor<Input, Sent>({
  apply,
  ...command
}: {
  type: string;
  right: string;
  input: z.ZodType<Input, Sent>;
  apply(input: Input, stock: Stock, context: PredictionContext): Promise<MessageValues>;
}): Predictor<Input, Sent> {
  return undoable(
    definePredictor({
      ...command,
      async predict(input, view, context) {
        const stock = openStock(view);
        const summary = await apply(input, stock, context);
        return { changes: [...stock.changed.values()].map(lotChange), summary };
      },
    }),
  );
}
