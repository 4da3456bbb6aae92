import { may, type Actor } from "@/lib/kernel/actor";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { invalidInput, parseOptions } from "@/lib/kernel/input-issues";
import { authorshipText } from "../authorship";
import type { Predictor } from "../replica";
import { contactProblem } from "./contact";
import { findPredictor, predictInto } from "./predictions";
import { reopening, syncState, type OutboxEntry } from "./storage";
import { nowOn, type Tablet } from "./tablet";
import { viewOf } from "./view";

export type Recorded = { id: string } | { refusal: Refusal };

export interface RecordOptions {
  /** The form that it was entered in, which is cleared once it is saved. */
  draft?: string;
  /** The author's command in review that this corrects. */
  replaces?: string;
  /** Where it is only part of the draft: what then stays, or null if the draft no longer has it. */
  restOfDraft?(stored: unknown): unknown;
}

interface Prepared {
  predictor: Predictor;
  parsed: unknown;
  entry: Pick<OutboxEntry, "id" | "type" | "version" | "input" | "deviceTime" | "author">;
}

/** Checks the author's right and the input's shape, and gives the command its id and time. */
export function prepare(
  tablet: Tablet,
  author: Actor,
  command: Pick<Predictor, "type" | "version">,
  input: unknown,
): Prepared | { refusal: Refusal } {
  const { type, version } = command;
  // The listed one includes what other features add to it.
  const predictor = findPredictor(tablet, command);
  if (!predictor) throw new Error(`${type} is not in the tablet's list of predictors`);
  const { right } = predictor;
  if (!may(author, right)) return { refusal: refusal("forbidden", { right }) };
  const parsed = predictor.input.safeParse(input, parseOptions);
  if (!parsed.success) return { refusal: invalidInput(parsed.error) };
  const entry = {
    id: tablet.newId?.() ?? crypto.randomUUID(),
    type,
    version,
    input,
    deviceTime: nowOn(tablet).toISOString(),
    author: { id: author.id, name: author.name },
  };
  return { predictor, parsed: parsed.data, entry };
}

/**
 * Checks a command against the view and queues it. It resolves only after IndexedDB has committed,
 * and rejects if that failed. Its form is cleared in the same transaction.
 */
export async function record<Input, Sent>(
  tablet: Tablet,
  author: Actor,
  command: Predictor<Input, Sent>,
  input: NoInfer<Sent>,
  options: RecordOptions = {},
): Promise<Recorded> {
  const prepared = prepare(tablet, author, command, input);
  if ("refusal" in prepared) return prepared;
  const problem = await contactProblem(tablet, prepared.predictor, prepared.parsed);
  if (problem) return { refusal: problem };
  return reopening(tablet.storage, () => queue(tablet, prepared, options));
}

async function queue(
  tablet: Tablet,
  { predictor, parsed, entry: entered }: Prepared,
  { draft, replaces, restOfDraft }: RecordOptions,
): Promise<Recorded> {
  const { storage } = tablet;
  const seen = await predictor.observe?.(parsed, viewOf(storage));
  const entry = seen ? { ...entered, input: { ...(entered.input as object), ...seen } } : entered;
  const { id, author } = entry;
  const { plant, device } = await syncState(storage);
  // Signing would end an IndexedDB transaction, so it comes first.
  const text = authorshipText({ plant, device, author: author.id }, { ...entry, replaces });
  const proof = await tablet.prove?.(author.id, text);

  return storage.transaction("rw", storage.tables, async (): Promise<Recorded> => {
    if (await storage.outbox.get({ id })) return { id };
    const rest = draft === undefined ? undefined : restOfDraft?.(await storage.drafts.get(draft));
    if (rest === null) return { refusal: refusal("sync.saved-elsewhere") };
    const prediction = await predictInto(tablet, predictor, parsed, entry);
    if ("refusal" in prediction) return prediction;
    const { summary } = prediction;
    await storage.outbox.add({
      ...entry,
      plant,
      device,
      proof,
      replaces,
      summary,
      state: "unsent",
    });
    if (draft !== undefined) {
      await (rest === undefined ? storage.drafts.delete(draft) : storage.drafts.put(rest, draft));
    }
    return { id };
  });
}
