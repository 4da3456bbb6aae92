import { dayMs } from "@/lib/kernel/dates";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { compare, Decimal, isZero, subtract, sum, type Quantity } from "@/lib/kernel/quantity";
import {
  definePredictor,
  put,
  Refused,
  refuseIf,
  type Change,
  type View,
} from "@/lib/sync/replica";
import { equipmentNamed, type EquipmentRow } from "../equipment/replica";
import { materialTable, type MaterialRow } from "../materials/replica";
import { convertOrRefuse, requireUnitRow } from "../units/predict";
import { undoable } from "./predict-undo";
import { lotTable } from "./replica";
import { receiveInput, type Lot, type LotRef } from "./schemas";

export async function lotNamed(view: View, name: string): Promise<Lot | undefined> {
  return (await view.find(lotTable, "name", fold(name)))[0];
}

export function findLot(view: View, ref: LotRef): Promise<Lot | undefined> {
  return typeof ref === "string" ? lotNamed(view, ref) : view.get(lotTable, ref.id);
}

export async function requireLot(view: View, ref: LotRef): Promise<Lot> {
  const lot = await findLot(view, ref);
  if (lot) return lot;
  throw new Refused("lot.not-here", { name: typeof ref === "string" ? ref : (ref.name ?? ref.id) });
}

export async function requireFreeNames(view: View, names: readonly string[]): Promise<void> {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(fold(name)) || (await lotNamed(view, name))) {
      throw new Refused("lot.name-taken", { name });
    }
    seen.add(fold(name));
  }
}

export async function placeNamed(
  view: View,
  path: string | undefined,
): Promise<EquipmentRow | undefined> {
  if (path === undefined) return undefined;
  const place = await equipmentNamed(view, path);
  if (!place) throw new Refused("location.unknown", { path });
  return place;
}

/** The fields that put a lot in a place. With no place there are none, so it stays where it is. */
export function at(place: EquipmentRow | undefined): Partial<Lot> {
  return place ? { location: place.path, locationId: place.id } : {};
}

const namesInSummary = 3;

export function namesOf(lots: readonly { name: string }[]): string {
  const names = lots
    .slice(0, namesInSummary)
    .map(({ name }) => name)
    .join(", ");
  return lots.length > namesInSummary ? `${names} (+${lots.length - namesInSummary})` : names;
}

export const idRequired = { path: ["id"], message: "is required" };

/** Why no amount of this lot can be consumed or shipped. */
export function unusable(lot: Lot): Refusal | undefined {
  const { name, status } = lot;
  if (status === "scrapped" || status === "terminated")
    return refusal("lot.closed", { name, status });
  if (status === "hold") return refusal("lot.on-hold", { name });
  return lot.quantity === null ? refusal("lot.no-stock", { name }) : undefined;
}

export function shortfall({ name, unit, quantity }: Lot, needed: Quantity): Refusal | undefined {
  const available = quantity ?? "0";
  if (compare(needed, available) <= 0) return undefined;
  return refusal("lot.short", {
    name,
    unit,
    available,
    needed,
    short: subtract(needed, available),
  });
}

/** A tablet keeps only lots with stock or an open hold. */
export function lotChange(lot: Lot): Change {
  const isOpen = lot.status === "active" || lot.status === "complete";
  const isKept =
    lot.status === "hold" || (isOpen && (lot.isContainer || !isZero(lot.quantity ?? "0")));
  return isKept ? put(lotTable, lot) : { table: lotTable.name, key: lot.id, value: null };
}

export interface DrawLine {
  lot: Lot;
  /** In the lot's unit. */
  quantity: Quantity;
}

/** The lots as they will be once the lines have been taken from them. */
export function afterDraws(lines: readonly DrawLine[], { allowsHeld = false } = {}): Lot[] {
  const byLot = new Map<string, DrawLine>();
  for (const { lot, quantity } of lines) {
    byLot.set(lot.id, { lot, quantity: sum([quantity, byLot.get(lot.id)?.quantity ?? "0"]) });
  }
  return [...byLot.values()].map(({ lot, quantity }) => {
    const isExcused = allowsHeld && lot.status === "hold" && lot.quantity !== null;
    refuseIf((isExcused ? undefined : unusable(lot)) ?? shortfall(lot, quantity));
    const before = lot.quantity ?? "0";
    const second = lot.secondQuantity;
    const share =
      second && !isZero(before) && Decimal(second).times(quantity).div(before).toFixed();
    return {
      ...lot,
      quantity: subtract(before, quantity),
      secondQuantity: share ? subtract(second, share) : second,
    };
  });
}

export interface Arrival extends Partial<Omit<Lot, "location" | "unit">> {
  id: string;
  name: string;
  material: string;
  quantity: Quantity;
  unit?: string;
  origin: Lot["origin"];
  place?: EquipmentRow;
}

export function shelfLifeEnd({ shelfLifeDays }: MaterialRow, time: string): string | null {
  if (shelfLifeDays === null) return null;
  return new Date(Date.parse(time) + shelfLifeDays * dayMs).toISOString().slice(0, 10);
}

/** A new lot, in its material's unit. Names of lots that have left the tablet cannot be checked. */
export async function newLot(view: View, arrival: Arrival, time: string): Promise<Lot> {
  const { place, name } = arrival;
  const [material] = await view.find(materialTable, "code", fold(arrival.material));
  if (!material) throw new Refused("material.unknown", { material: arrival.material });
  if (!material.unit) throw new Refused("material.no-unit", { material: arrival.material });
  const quantity = await convertOrRefuse(view, name, arrival.quantity, arrival.unit, material.unit);
  await requireFreeNames(view, [name]);

  return {
    id: arrival.id,
    name,
    number: arrival.number ?? null,
    supplier: arrival.supplier ?? null,
    material: material.code,
    quantity,
    unit: material.unit,
    secondQuantity: arrival.secondQuantity ? sum([arrival.secondQuantity]) : null,
    secondUnit: arrival.secondUnit ?? null,
    status: arrival.status ?? "complete",
    location: place?.path ?? null,
    locationId: place?.id ?? null,
    parent: null,
    parentId: null,
    expires: arrival.expires ?? shelfLifeEnd(material, time),
    level: null,
    origin: arrival.origin,
    isContainer: false,
    createdAt: time,
  };
}

export const predictReceive = undoable(
  definePredictor({
    type: "lot.receive",
    right: "lots.receive",
    input: receiveInput.refine((input) => input.id !== undefined, idRequired),
    async predict({ id = "", location, ...receipt }, view, { time }) {
      const place = await placeNamed(view, location);
      if (receipt.secondUnit) await requireUnitRow(view, receipt.secondUnit);
      const lot = await newLot(view, { ...receipt, id, place, origin: "received" }, time);
      const { name, quantity, unit, material } = lot;
      return { changes: [lotChange(lot)], summary: { name, quantity, unit, material } };
    },
  }),
);
