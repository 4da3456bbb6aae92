import { Decimal, isZero, subtract, sum, trimmed, type Quantity } from "@/lib/kernel/quantity";
import { Refused } from "@/lib/sync/replica";
import {
  afterDraws,
  at,
  idRequired,
  lotNamed,
  namesOf,
  placeNamed,
  requireFreeNames,
  requireLot,
} from "../lots/predict";
import { depart, draw } from "../lots/predict-draws";
import {
  change,
  containersOf,
  defineLotPredictor,
  familiesOf,
  leaveContainer,
  requireLots,
  shiftTotals,
} from "../lots/predict-stock";
import { lotTable } from "../lots/replica";
import type { Lot } from "../lots/schemas";
import { adjustInput, mergeInput, moveInput, returnInput, scrapInput, splitInput } from "./schemas";

export const predictMove = defineLotPredictor({
  type: "lot.move",
  right: "lots.move",
  input: moveInput,
  async apply(input, stock) {
    const place = await placeNamed(stock.view, input.location);
    const lots = await requireLots(stock, input.lots);
    const named = new Set(lots.map(({ id }) => id));
    for (const lot of lots.filter(({ parentId }) => parentId)) {
      const containers = await containersOf(stock, lot);
      if (!containers.some(({ id }) => named.has(id))) await leaveContainer(stock, lot);
    }
    for (const lot of await familiesOf(stock, lots)) change(stock, lot, at(place));
    return { lots: namesOf(lots), location: place?.name ?? input.location };
  },
});

/** What sets a lot that a split or a merge makes apart from its source. */
const made = {
  number: null,
  parent: null,
  parentId: null,
  origin: "made",
  isContainer: false,
} as const;

function requirePlain(lot: Lot): Lot {
  if (lot.isContainer) throw new Refused("lot.is-container", { name: lot.name });
  return lot;
}

export const predictSplit = defineLotPredictor({
  type: "lot.split",
  right: "lots.split",
  input: splitInput.refine(({ into }) => into.every(({ id }) => id !== undefined), {
    path: ["into"],
    message: "each needs an id",
  }),
  async apply({ lot: ref, into, location }, stock, { time }) {
    const place = await placeNamed(stock.view, location);
    const lot = requirePlain(await requireLot(stock.view, ref));
    await draw(stock, [{ lot, quantity: sum(into.map(({ quantity }) => quantity)) }], {
      allowsHeld: true,
    });
    await requireFreeNames(
      stock.view,
      into.map(({ name }) => name),
    );

    // Rounding the running total, as the server does, loses none of a second quantity.
    let taken = "0";
    let secondBefore = lot.secondQuantity;
    for (const { id = "", name, quantity } of into) {
      taken = sum([taken, quantity]);
      const [left] = afterDraws([{ lot, quantity: taken }], { allowsHeld: true });
      const secondLeft = left?.secondQuantity ?? null;
      change(stock, {
        ...lot,
        ...made,
        ...at(place),
        id,
        name,
        quantity: trimmed(quantity),
        secondQuantity: secondBefore && secondLeft && subtract(secondBefore, secondLeft),
        createdAt: time,
      });
      secondBefore = secondLeft;
    }
    return { name: lot.name, lots: namesOf(into) };
  },
});

export const predictMerge = defineLotPredictor({
  type: "lot.merge",
  right: "lots.merge",
  input: mergeInput.refine(({ id }) => id !== undefined, idRequired),
  async apply({ id = "", name, location, lots: refs }, stock, { time }) {
    const place = await placeNamed(stock.view, location);
    const lots = await requireLots(stock, refs);
    const draws = await draw(
      stock,
      lots.map((lot) => ({ lot })),
    );
    const sources = draws.map(({ lot }) => lot);
    const [first] = sources;
    if (!first) throw new Refused("lot.empty", { name: namesOf(lots) });
    const other = sources.find(({ material }) => material !== first.material);
    if (other) {
      throw new Refused("lot.mixed-materials", { material: first.material, other: other.material });
    }
    await requireFreeNames(stock.view, [name]);

    const agreed = (field: "supplier" | "secondUnit"): string | null =>
      sources.every((lot) => lot[field] === first[field]) ? first[field] : null;
    const secondUnit = agreed("secondUnit");
    const quantity = sum(draws.map((line) => line.quantity));
    change(stock, {
      ...first,
      ...made,
      ...at(place),
      id,
      name,
      quantity,
      supplier: agreed("supplier"),
      secondUnit,
      secondQuantity: secondUnit && sum(sources.map((lot) => lot.secondQuantity ?? "0")),
      status: sources.some(({ status }) => status === "active") ? "active" : "complete",
      expires: sources.flatMap(({ expires }) => expires ?? []).sort()[0] ?? null,
      level: null,
      createdAt: time,
    });
    return { lots: namesOf(lots), name, quantity, unit: first.unit };
  },
});

function stockOf({ name, quantity }: Lot): Quantity {
  if (quantity === null) throw new Refused("lot.no-stock", { name });
  return quantity;
}

export const predictAdjust = defineLotPredictor({
  type: "lot.adjust",
  right: "lots.adjust",
  input: adjustInput,
  async apply(input, stock) {
    const lot = requirePlain(await requireLot(stock.view, input.lot));
    const before = stockOf(lot);
    const quantity = trimmed(input.quantity);
    const second = lot.secondQuantity;
    const secondQuantity =
      second && !isZero(before) ? Decimal(second).times(quantity).div(before).toFixed() : second;
    change(stock, lot, { quantity, secondQuantity });
    await shiftTotals(stock, lot, subtract(quantity, before));
    return { name: lot.name, quantity, before, unit: lot.unit };
  },
});

export const predictScrap = defineLotPredictor({
  type: "lot.scrap",
  right: "lots.scrap",
  input: scrapInput,
  async apply({ lot: ref, quantity }, stock) {
    const lot = await requireLot(stock.view, ref);
    await depart(stock, [{ lot, quantity }], "scrapped");
    return { name: lot.name, quantity, unit: lot.unit };
  },
});

/** Shipments are not on the tablet, so the server checks the amount, and restores a lot that had wholly gone. */
export const predictReturn = defineLotPredictor({
  type: "lot.return",
  right: "lots.return",
  input: returnInput,
  async apply({ lot: ref, quantity }, stock) {
    const { view } = stock;
    const lot = await (typeof ref === "string" ? lotNamed(view, ref) : view.get(lotTable, ref.id));
    if (!lot)
      return { name: typeof ref === "string" ? ref : (ref.name ?? ref.id), quantity, unit: null };
    change(stock, lot, { quantity: sum([stockOf(requirePlain(lot)), quantity]) });
    await shiftTotals(stock, lot, quantity);
    return { name: lot.name, quantity, unit: lot.unit };
  },
});
