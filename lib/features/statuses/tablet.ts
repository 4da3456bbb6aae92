import { compare } from "@/lib/kernel/quantity";
import type { PredictorExtension, TabletFeature } from "@/lib/sync/predictor-extension";
import { put, Refused } from "@/lib/sync/replica";
import { requireLot } from "../lots/predict";
import { lotTable } from "../lots/replica";
import type { Lot, LotRef } from "../lots/schemas";
import { guardedTypes, machineTable, stateOf, stateTable } from "./replica";
import { blockable, type Blockable } from "./schemas";

/** Looks at the lots whose stock the command lowers, however it named them. */
function blocking(behaviour: Blockable): PredictorExtension {
  return {
    types: guardedTypes[behaviour],
    async predict(_input, view, _context, { changes }) {
      if ((await view.all(machineTable)).length === 0) return [];
      for (const { key, value } of changes.filter(({ table }) => table === lotTable.name)) {
        const lot = await view.get(lotTable, key);
        const left = (value as Lot | null)?.quantity ?? "0";
        const isDrawn = lot && lot.status !== "active" && compare(left, lot.quantity ?? "0") < 0;
        const status = isDrawn ? (await stateOf(view, lot))?.status : undefined;
        if (lot && status?.blocks.includes(behaviour)) {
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
