import { definePredictor, type Change, type View } from "@/lib/sync/replica";
import { storedLot, undoTable, type UndoRow } from "../lots/predict-undo";
import { lotTable } from "../lots/replica";
import { reverseInput } from "./schemas";

/**
 * Puts the lots back if the command is still only a prediction and nothing has changed them since.
 * Otherwise it shows nothing, and the server decides.
 */
export const predictReverse = definePredictor({
  type: "command.reverse",
  right: "commands.reverse-own",
  input: reverseInput,
  async predict({ command, reason }, view) {
    const undo = await view.get(undoTable, command);
    if (!undo || !(await isUntouched(view, undo))) {
      return { changes: [], summary: { reason, shows: "later" } };
    }
    const changes: Change[] = [
      ...undo.lots.map(({ id, before }) => ({ table: lotTable.name, key: id, value: before })),
      { table: undoTable.name, key: command, value: null },
    ];
    return { changes, summary: { reason, shows: "now" } };
  },
});

async function isUntouched(view: View, { lots }: UndoRow): Promise<boolean> {
  for (const { id, after } of lots) {
    if (JSON.stringify(await storedLot(view, id)) !== JSON.stringify(after)) return false;
  }
  return true;
}
