import { defineTable, put, type Change, type Predictor, type View } from "@/lib/sync/replica";
import { lotTable } from "./replica";
import type { Lot } from "./schemas";

/** What one command did to the lots. Null stands for a lot that is not on the tablet. */
export interface UndoRow {
  commandId: string;
  lots: { id: string; before: Lot | null; after: Lot | null }[];
}

/** No feed fills it: a row is a prediction, so it goes once the replica has its command. */
export const undoTable = defineTable<UndoRow>({ name: "undo", key: (row) => row.commandId });

export async function storedLot(view: View, id: string): Promise<Lot | null> {
  const found = await view.get(lotTable, id);
  if (!found) return null;
  const { pending, ...lot } = found;
  return lot;
}

/** Also keeps the lots as they were, so that the command can be undone in sight while offline. */
export function undoable<Input, Sent>(predictor: Predictor<Input, Sent>): Predictor<Input, Sent> {
  return {
    ...predictor,
    async predict(input, view, context) {
      const effect = await predictor.predict(input, view, context);
      const lots: UndoRow["lots"] = [];
      for (const { table, key: id, value } of effect.changes) {
        if (table !== lotTable.name) continue;
        lots.push({ id, before: await storedLot(view, id), after: value as Lot | null });
      }
      const kept: Change = put(undoTable, { commandId: context.commandId, lots });
      return { ...effect, changes: [...effect.changes, kept] };
    },
  };
}
