import type { PredictorExtension } from "@/lib/sync/predictor-extension";
import { Refused, type View } from "@/lib/sync/replica";
import { lotTable } from "../lots/replica";
import { operationKey, operationTable } from "../operations/replica";
import { lockedForSignOff, lockedWhileActive } from "./locked-types";
import { runTable, type RunRow, type RunUse } from "./replica";

function openRuns(view: View): Promise<RunRow[]> {
  return view.find(runTable, "open", "", { prefix: true });
}

function isActive({ role, endedAt, isRework }: RunUse): boolean {
  return role === "output" && endedAt === null && !isRework;
}

/** The lots that open runs are still making, by id. */
export async function activeOutputs(view: View): Promise<Map<string, RunUse>> {
  const uses = (await openRuns(view)).flatMap(({ uses }) => uses.filter(isActive));
  return new Map(uses.map((use) => [use.id, use]));
}

export const lockingOutputs = lockedWhileActive.map((type): PredictorExtension => ({
  types: [type],
  async predict(_input, view, _context, { changes }) {
    const touched = new Set(
      changes.filter(({ table }) => table === lotTable.name).map(({ key }) => key),
    );
    for (const run of await openRuns(view)) {
      const made = run.uses.filter(({ role, id }) => role === "output" && touched.has(id));
      const lot = made.find(isActive) ?? made[0];
      if (!lot) continue;
      const values = { name: lot.name, operation: run.name };
      if (isActive(lot)) throw new Refused("run.lot-active", values);
      const operation = await view.get(operationTable, operationKey(run.operation, run.version));
      if (operation?.signOff && lockedForSignOff.includes(type)) {
        throw new Refused("run.lot-unsigned", values);
      }
    }
    return [];
  },
}));
