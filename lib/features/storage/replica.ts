import { defineTable, type View } from "@/lib/sync/replica";
import { equipmentTable } from "../equipment/replica";
import { lotTable } from "../lots/replica";
import type { Lot } from "../lots/schemas";
import type { TankContents } from "./draw";
import { isOrdered, type StorageMode } from "./schemas";

/** A storage unit in any mode but Free. */
export interface TankRow {
  id: string;
  mode: StorageMode;
  /** Earliest arrival first. A prediction leaves in those that have gone, for the sake of an undo. */
  lotIds: string[];
  blendPrefix: string | null;
  nextBlend: number;
}

export const tankTable = defineTable<TankRow>({ name: "tanks", key: (tank) => tank.id });

export interface Tank extends TankContents {
  id: string;
  path: string;
}

export function isStockIn(tankId: string, lot: Lot | null | undefined): lot is Lot {
  return (
    lot?.locationId === tankId &&
    lot.quantity !== "0" &&
    ["active", "complete", "hold"].includes(lot.status)
  );
}

export async function readTank(view: View, { id, mode, lotIds }: TankRow): Promise<Tank> {
  const place = await view.get(equipmentTable, id);
  const lots = [];
  for (const lotId of lotIds) lots.push(await view.get(lotTable, lotId));
  return {
    id,
    mode,
    name: place?.name ?? id,
    path: place?.path ?? id,
    lots: lots.filter((lot) => isStockIn(id, lot)),
  };
}

/** True for a lot that is drawn through its tank, which a picker should therefore leave out. */
export function isInOrderedTank(lot: Pick<Lot, "locationId">, tanks: readonly TankRow[]): boolean {
  return tanks.some(({ id, mode }) => id === lot.locationId && isOrdered(mode));
}
