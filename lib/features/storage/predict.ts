import { compare, sum } from "@/lib/kernel/quantity";
import type { PredictorExtension } from "@/lib/sync/predictor-extension";
import { put, Refused, type Change, type View } from "@/lib/sync/replica";
import { lotTable } from "../lots/replica";
import type { Lot } from "../lots/schemas";
import { inDrawOrder, type TankContents } from "./draw";
import { blendId, predictBlend } from "./predict-blend";
import { isStockIn, readTank, tankTable, type Tank, type TankRow } from "./replica";
import { drawingTypes, otherStockTypes, restoringTypes } from "./schemas";

/** Each lot that the command changes, as it will be. Null for one that leaves the tablet. */
type After = Map<string, Lot | null>;
type Kind = "drawing" | "restoring" | "other";

function contentsAfter(row: TankRow, before: Tank, after: After, kind: Kind): [string[], Lot[]] {
  const lots = new Map(before.lots.map((lot) => [lot.id, lot]));
  const known = new Set(kind === "restoring" ? row.lotIds : lots.keys());
  const arrived = new Set<string>();
  for (const [id, lot] of after) {
    if (!isStockIn(row.id, lot)) lots.delete(id);
    else if (lot.parentId === null && (row.mode === "single" || !lot.isContainer)) {
      lots.set(id, lot);
      if (!known.has(id)) arrived.add(id);
    } else if (row.mode === "single") lots.delete(id);
    else throw new Refused("storage.no-containers", { tank: before.name });
  }
  const staying = row.lotIds.filter((id) => !arrived.has(id));
  // The tablet has forgotten where such a lot stood, but it was drawn, so it stood first.
  const goesFirst = kind === "restoring" && row.mode === "fifo";
  const ids = goesFirst ? [...arrived, ...staying] : [...staying, ...arrived];
  return [ids, ids.flatMap((id) => lots.get(id) ?? [])];
}

function checkOrder(before: TankContents, remaining: readonly Lot[]): void {
  const left = new Map(remaining.map((lot) => [lot.id, lot]));
  const queue = inDrawOrder(before);
  const lastDrawn = queue.findLastIndex(
    ({ id, status, quantity }) =>
      status !== "hold" && compare(left.get(id)?.quantity ?? "0", quantity ?? "0") < 0,
  );
  const passed = queue.slice(0, Math.max(lastDrawn, 0)).flatMap(({ id }) => left.get(id) ?? []);
  const [skipped] = inDrawOrder({ ...before, mode: "fifo", lots: passed });
  if (!skipped) return;
  const code = skipped.status === "hold" ? "lot.on-hold" : "storage.order";
  throw new Refused(code, { name: skipped.name, tank: before.name, mode: before.mode });
}

async function touchedTanks(view: View, after: After): Promise<TankRow[]> {
  const tanks = await view.all(tankTable);
  if (tanks.length === 0) return [];
  const places = new Set([...after.values()].map((lot) => lot?.locationId));
  return tanks
    .filter(({ id, lotIds }) => places.has(id) || lotIds.some((lotId) => after.has(lotId)))
    .toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

function keepTanks(kind: Kind, types: readonly string[]): PredictorExtension {
  return {
    types,
    async predict(_input, view, { commandId, time }, effect) {
      const after: After = new Map();
      for (const { table, key, value } of effect.changes) {
        if (table === lotTable.name) after.set(key, value as Lot | null);
      }
      const tanks = [];
      for (const row of await touchedTanks(view, after)) {
        const before = await readTank(view, row);
        const [lotIds, lots] = contentsAfter(row, before, after, kind);
        if (kind === "drawing" && row.mode !== "single") checkOrder(before, lots);
        tanks.push({ row, before, lotIds, lots });
      }
      const changes: Change[] = [];
      let blends = 0;
      for (const { row, before, lotIds, lots } of tanks) {
        const [first, second] = lots;
        if (row.mode === "single" && first && second) {
          throw new Refused("storage.occupied", { tank: before.name, name: first.name });
        }
        const tank = { ...row, lotIds };
        if (row.mode === "blend" && first && second) {
          const made = { ...first, id: blendId(commandId, ++blends), createdAt: time };
          const quantity = sum(lots.map((lot) => lot.quantity ?? "0"));
          changes.push(
            ...(await predictBlend(view, tank, before.name, lots, { ...made, quantity })),
          );
        } else changes.push(put(tankTable, tank));
      }
      return changes;
    },
  };
}

export const tankPredictions = [
  keepTanks("drawing", drawingTypes),
  keepTanks("restoring", restoringTypes),
  keepTanks("other", otherStockTypes),
];
