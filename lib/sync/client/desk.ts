import type { Actor } from "@/lib/kernel/actor";
import type { CommandDocument } from "@/lib/kernel/outcome";
import { Refused, type Predictor } from "../replica";
import { prepare, type Recorded, type RecordOptions } from "./record";
import { syncState } from "./storage";
import type { Tablet } from "./tablet";
import { viewOf } from "./view";

/** Applies a command on the server, or rejects. It resolves to the id that it went under. */
export type SendNow = (command: CommandDocument) => Promise<string>;

/**
 * A browser that is not paired has no outbox to send from, so its work is saved only once the server
 * has applied it. It is listed as sent, so that screens can confirm it in the same way.
 */
export async function recordAtDesk<Input, Sent>(
  tablet: Tablet,
  author: Actor,
  command: Predictor<Input, Sent>,
  input: NoInfer<Sent>,
  { draft, send }: RecordOptions & { send: SendNow },
): Promise<Recorded> {
  const prepared = prepare(tablet, author, command, input);
  if ("refusal" in prepared) return prepared;
  const { storage } = tablet;
  const { predictor, parsed, entry } = prepared;
  const context = { commandId: entry.id, time: entry.deviceTime, authorName: author.name };
  const prediction = await predictor
    .predict(parsed, viewOf(storage), context)
    .catch((error: unknown) => (error instanceof Refused ? error : Promise.reject(error)));
  if (prediction instanceof Refused) return { refusal: prediction.refusal };

  const { type, version } = entry;
  const id = await send({ id: entry.id, type, version, input });
  const listing = storage.transaction("rw", storage.tables, async () => {
    const { plant, device, serverTime: settledAt } = await syncState(storage);
    const { summary } = prediction;
    await storage.outbox.add({ ...entry, id, plant, device, summary, state: "done", settledAt });
    if (draft !== undefined) await storage.drafts.delete(draft);
  });
  // It has applied, so a full store must not make it look unsaved.
  await listing.catch(() => {});
  return { id };
}
