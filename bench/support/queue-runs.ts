import { proveCommand } from "@/lib/features/keys/client/prove";
import { predictBegin, predictEnd } from "@/lib/features/runs/predict";
import { predictors, tables } from "@/lib/features/tablet";
import type { Actor } from "@/lib/kernel/actor";
import type { CommandDocument } from "@/lib/kernel/outcome";
import { record } from "@/lib/sync/client/record";
import { openStorage } from "@/lib/sync/client/storage";
import type { Tablet } from "@/lib/sync/client/tablet";

/** Runs in the browser, on the app's own storage. It gives all that is then in the outbox. */
export async function queueRuns(first: number, count: number): Promise<CommandDocument[]> {
  const storage = openStorage(undefined, { chromeTransactionDurability: "relaxed" });
  const prove: Tablet["prove"] = (author, text) => proveCommand(storage, author, text);
  const tablet = { storage, tables, predictors, prove };
  const user = JSON.parse(localStorage.getItem("lotline.user") ?? "") as Actor;
  for (let n = first; n < first + count; n++) {
    const run = crypto.randomUUID();
    await record(tablet, user, predictBegin, { run, operation: "mix", equipment: "Mixer" });
    const ended = await record(tablet, user, predictEnd, {
      run,
      inputs: [{ slot: "Flour", lot: `SACK-${n}`, quantity: "5" }],
      outputs: [{ slot: "Dough", id: crypto.randomUUID(), name: `QUEUED-${n}`, quantity: "5" }],
    });
    if ("refusal" in ended) throw new Error(JSON.stringify(ended.refusal));
  }
  const entries = await storage.outbox.where({ state: "unsent" }).toArray();
  if (entries.some(({ proof }) => !proof)) throw new Error("An entry has no proof of its author");
  return entries.map(({ id, type, version, input }) => ({ id, type, version, input }));
}
