import type { PredictorExtension, TabletFeature } from "@/lib/sync/predictor-extension";
import { put, Refused } from "@/lib/sync/replica";
import { requireLot } from "../lots/predict";
import { lotsDrawnBy } from "../lots/predict-draws";
import type { LotRef } from "../lots/schemas";
import { guardedTypes, machineTable, stateOf, stateTable } from "./replica";
import { blockable, type Blockable } from "./schemas";

function blocking(behaviour: Blockable): PredictorExtension {
  return {
    types: guardedTypes[behaviour],
    async predict(_input, view, _context, effect) {
      if ((await view.all(machineTable)).length === 0) return [];
      for (const lot of await lotsDrawnBy(view, effect)) {
        const status = (await stateOf(view, lot))?.status;
        if (status?.blocks.includes(behaviour)) {
          throw new Refused("status.blocked", { name: lot.name, status: status.name, behaviour });
        }
      }
      return [];
    },
  };
}

const inheriting: PredictorExtension<{ lot: LotRef; into: { id?: string }[] }> = {
  types: ["lot.split"],
  async predict({ lot, into }, view) {
    const state = await view.get(stateTable, (await requireLot(view, lot)).id);
    return into.flatMap(({ id }) => (state && id ? put(stateTable, { ...state, lotId: id }) : []));
  },
};

export const statusesOnTablet: TabletFeature = {
  tables: [machineTable, stateTable],
  extensions: [...blockable.map(blocking), inheriting],
};
