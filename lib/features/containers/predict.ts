import { limits } from "@/lib/kernel/limits";
import { isZero } from "@/lib/kernel/quantity";
import { Refused } from "@/lib/sync/replica";
import {
  at,
  idRequired,
  namesOf,
  newLot,
  placeNamed,
  requireFreeNames,
  requireLot,
} from "../lots/predict";
import {
  change,
  containersOf,
  defineLotPredictor,
  familiesOf,
  latest,
  leaveContainer,
  levelsIn,
  requireLots,
  shiftTotals,
  type Stock,
} from "../lots/predict-stock";
import type { Lot } from "../lots/schemas";
import { requireUnitRow } from "../units/predict";
import { associateInput, disassociateInput, startInput } from "./schemas";

/** Only a single lot or an empty container: the server keeps a start's children to itself. */
export const predictStart = defineLotPredictor({
  type: "lot.start",
  right: "lots.start",
  input: startInput
    .refine(({ id }) => id !== undefined, idRequired)
    .refine(({ children }) => !children, { path: ["children"], message: "need the server" }),
  async apply({ id = "", name, material, quantity, location, level, ...rest }, stock, { time }) {
    const { view } = stock;
    const place = await placeNamed(view, location);
    if (rest.secondUnit) await requireUnitRow(view, rest.secondUnit);
    const arrival = { ...rest, id, name, quantity: quantity ?? "0", origin: "started" } as const;
    if (!material) await requireFreeNames(view, [name]);
    const lot = material
      ? await newLot(view, { ...arrival, material }, time)
      : { ...bareContainer, id, name, expires: rest.expires ?? null, createdAt: time };
    change(stock, lot, {
      ...at(place),
      status: "active",
      level: level ?? null,
      isContainer: quantity === undefined,
    });
    return { name };
  },
});

const bareContainer: Omit<Lot, "id" | "name" | "expires" | "createdAt"> = {
  number: null,
  supplier: null,
  material: null,
  quantity: "0",
  unit: null,
  secondQuantity: null,
  secondUnit: null,
  status: "active",
  location: null,
  locationId: null,
  parent: null,
  parentId: null,
  level: null,
  origin: "started",
  isContainer: true,
};

export const predictAssociate = defineLotPredictor({
  type: "lot.associate",
  right: "lots.associate",
  input: associateInput,
  async apply(input, stock) {
    const parent = await requireLot(stock.view, input.parent);
    const children = await requireLots(stock, input.children);
    await checkJoining(stock, parent, children);

    const { location, locationId, status } = parent;
    change(stock, parent, { isContainer: true });
    for (const lot of await familiesOf(stock, children)) {
      change(stock, lot, {
        ...(location !== null && { location, locationId }),
        ...(status === "hold" && { status }),
      });
    }
    for (const child of children) {
      if (latest(stock, child).parentId === parent.id) continue;
      change(stock, child, { parent: parent.name, parentId: parent.id });
      await shiftTotals(stock, child, child.quantity);
    }
    return { lots: namesOf(children), parent: parent.name };
  },
});

async function checkJoining(stock: Stock, parent: Lot, children: readonly Lot[]): Promise<void> {
  const { name } = parent;
  if (!parent.isContainer) {
    if (parent.quantity === null) throw new Refused("lot.no-stock", { name });
    if (!isZero(parent.quantity)) throw new Refused("lot.has-stock", { name });
  }
  const around = [parent, ...(await containersOf(stock, parent))];
  const looping = children.find((child) => around.some(({ id }) => id === child.id));
  if (looping) throw new Refused("lot.loop", { name: looping.name, parent: name });
  const taken = children.find(({ parentId }) => parentId !== null && parentId !== parent.id);
  if (taken) throw new Refused("lot.has-parent", { name: taken.name, parent: taken.parent });

  let depth = 0;
  for (const child of children.filter(({ isContainer }) => isContainer)) {
    depth = Math.max(depth, (await levelsIn(stock, child)).length - 1);
  }
  if (around.length + depth > limits.containerDepth) {
    throw new Refused("lot.too-deep", { name, limit: limits.containerDepth });
  }
}

export const predictDisassociate = defineLotPredictor({
  type: "lot.disassociate",
  right: "lots.associate",
  input: disassociateInput,
  async apply(input, stock) {
    const parent = await requireLot(stock.view, input.parent);
    const children = await requireLots(stock, input.children);
    const stray = children.find(({ parentId }) => parentId !== parent.id);
    if (stray) throw new Refused("lot.not-inside", { name: stray.name, parent: parent.name });
    for (const child of children) await leaveContainer(stock, child);
    return { lots: namesOf(children), parent: parent.name };
  },
});
