import type { Effect, View } from "@/lib/sync/replica";
import { itemsOf } from "./progress";
import { copyTable, instructionKey, instructionTable } from "./replica";
import type { ConfirmInput, Entry, Item, RunCopy } from "./schemas";

const types = ["instruction.confirm", "instruction.correct"];

/** Every item of an instruction, where a plant guards it. */
export const entryPoint = { action: "instruction.confirm", types };

/** An item that names a scenario. */
export const itemPoint = { action: "instruction.item", types, namesScenario: true };

/** A value outside its limits, in a field that asks for a signature. */
export const breachPoint = {
  action: "instruction.breach",
  types,
  slots: [{ right: "signatures.oversee", meaning: "Breach accepted", excludesAuthors: true }],
};

/** The item that a predicted confirmation or correction is for, and the entry that it adds. */
export async function predictedEntry(
  input: ConfirmInput,
  view: View,
  { changes }: Effect,
): Promise<{ item?: Item; entry?: Entry }> {
  const copy = changes.findLast(({ table }) => table === copyTable.name)?.value as RunCopy;
  const instruction = await view.get(instructionTable, instructionKey(copy.code, copy.version));
  return { item: instruction && itemsOf(instruction)[input.item - 1], entry: copy.entries.at(-1) };
}
