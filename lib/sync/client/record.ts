import { may, type Actor } from "@/lib/kernel/actor";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { invalidInput, parseOptions } from "@/lib/kernel/input-issues";
import type { Predictor } from "../replica";
import { findPredictor, predictInto } from "./predictions";
import { reopening, syncState } from "./storage";
import type { Tablet } from "./tablet";

export type Recorded = { id: string } | { refusal: Refusal };

/**
 * Checks a command against the view and queues it. It resolves only after IndexedDB has committed,
 * and rejects if that failed. The form named by `draft` is cleared in the same transaction.
 */
export async function record<Input, Sent>(
  tablet: Tablet,
  author: Actor,
  command: Predictor<Input, Sent>,
  input: NoInfer<Sent>,
  { draft }: { draft?: string } = {},
): Promise<Recorded> {
  const { type, version, right } = command;
  // The listed one includes what other features add to it.
  const predictor = findPredictor(tablet, command);
  if (!predictor) throw new Error(`${type} is not in the tablet's list of predictors`);
  if (!may(author, right)) return { refusal: refusal("forbidden", { right }) };
  const parsed = predictor.input.safeParse(input, parseOptions);
  if (!parsed.success) return { refusal: invalidInput(parsed.error) };

  const { storage } = tablet;
  const id = crypto.randomUUID();
  const deviceTime = new Date().toISOString();
  const entry = {
    id,
    type,
    version,
    input,
    deviceTime,
    author: { id: author.id, name: author.name },
  };

  return reopening(storage, () =>
    storage.transaction("rw", storage.tables, async (): Promise<Recorded> => {
      if (await storage.outbox.get({ id })) return { id };
      const prediction = await predictInto(tablet, predictor, parsed.data, entry);
      if ("refusal" in prediction) return prediction;
      const { plant } = await syncState(storage);
      await storage.outbox.add({ ...entry, plant, summary: prediction.summary, state: "unsent" });
      if (draft !== undefined) await storage.drafts.delete(draft);
      return { id };
    }),
  );
}
