import { compare, isZero, subtract, sum, type Quantity } from "@/lib/kernel/quantity";
import { Refused, type Effect, type View } from "@/lib/sync/replica";
import { afterDraws, type DrawLine } from "./predict";
import {
  change,
  familiesOf,
  latest,
  leaveContainer,
  openStock,
  shiftTotals,
  type Stock,
} from "./predict-stock";
import { lotTable } from "./replica";
import type { Lot } from "./schemas";

export interface WantedLine {
  lot: Lot;
  /** In the lot's unit. Without it, all of the lot. */
  quantity?: Quantity;
}

/**
 * Takes the lines from stock, and resolves to what was taken from each lot. Where the lot is a
 * container, the amount is that of the lots in it which the tablet does not have.
 */
export async function draw(
  stock: Stock,
  lines: readonly WantedLine[],
  { allowsHeld = false } = {},
): Promise<DrawLine[]> {
  const containers = [];
  for (const line of lines.filter(({ lot }) => lot.isContainer)) {
    containers.push({ ...line, family: await familiesOf(stock, [line.lot]) });
  }
  const held = containers.flatMap(({ family }) => family).find(({ status }) => status === "hold");
  if (held && !allowsHeld) throw new Refused("lot.on-hold", { name: held.name });
  const empty = containers.find(({ lot }) => lot.quantity !== null && isZero(lot.quantity));
  if (empty) throw new Refused("lot.empty", { name: empty.lot.name });
  const partial = containers.find(
    ({ lot, quantity }) => quantity && (!lot.quantity || compare(quantity, lot.quantity) !== 0),
  );
  if (partial) throw new Refused("lot.part-of-parent", { name: partial.lot.name });

  const contents = new Map(containers.map(({ lot, family }) => [lot.id, ownStock(family)]));
  const draws = lines.flatMap(
    ({ lot, quantity }) =>
      contents.get(lot.id) ?? { lot, quantity: quantity ?? lot.quantity ?? "0" },
  );
  for (const lot of afterDraws(draws, { allowsHeld }))
    if (!lot.isContainer) change(stock, lot, lot);
  for (const { lot, quantity } of draws) {
    if (lot.isContainer) {
      change(stock, lot, { quantity: subtract(latest(stock, lot).quantity ?? "0", quantity) });
    }
    if (lot.parentId) await shiftTotals(stock, lot, subtract("0", quantity));
  }
  return draws;
}

/** What each lot holds beyond the lots in it that are listed too. */
function ownStock(family: readonly Lot[]): DrawLine[] {
  const listed = new Map<string | null, Quantity>();
  for (const { parentId, quantity } of family) {
    listed.set(parentId, sum([listed.get(parentId) ?? "0", quantity ?? "0"]));
  }
  return family
    .map((lot) => ({
      lot,
      quantity: lot.quantity ? subtract(lot.quantity, listed.get(lot.id) ?? "0") : "0",
    }))
    .filter(({ quantity }) => !isZero(quantity));
}

/** Every lot that the lines change: those named, those inside them and the containers around. */
export async function drawnLots(view: View, lines: readonly WantedLine[]): Promise<Lot[]> {
  const stock = openStock(view);
  await draw(stock, lines);
  return [...stock.changed.values()];
}

/** Draws the lines, and closes the lots and containers that have then wholly gone. */
export async function depart(
  stock: Stock,
  lines: readonly WantedLine[],
  status: "shipped" | "scrapped",
): Promise<void> {
  const draws = await draw(stock, lines, { allowsHeld: status === "scrapped" });
  const drawn = new Set(draws.map(({ lot }) => lot.id));
  const gone = lines
    .map(({ lot }) => latest(stock, lot))
    .filter(({ isContainer, quantity }) => isContainer || isZero(quantity ?? "0"));
  for (const lot of await familiesOf(stock, gone)) {
    // A lot that was empty already does not go with its container.
    change(
      stock,
      lot,
      lot.isContainer || drawn.has(lot.id) ? { status } : { parent: null, parentId: null },
    );
  }
  for (const lot of gone) if (lot.parentId) await leaveContainer(stock, lot);
}

/** The lots whose stock a predicted command lowers, however it named them, as they were before. */
export async function lotsDrawnBy(view: View, { changes }: Effect): Promise<Lot[]> {
  const drawn: Lot[] = [];
  for (const { key, value } of changes.filter(({ table }) => table === lotTable.name)) {
    const lot = await view.get(lotTable, key);
    const left = (value as Lot | null)?.quantity ?? "0";
    if (lot && lot.status !== "active" && compare(left, lot.quantity ?? "0") < 0) drawn.push(lot);
  }
  return drawn;
}
