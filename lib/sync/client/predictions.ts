import type { Refusal } from "@/lib/kernel/errors";
import { Refused, type Change, type Effect, type Predictor } from "../replica";
import { inSlices } from "./slices";
import type { OutboxEntry, StoredRecord } from "./storage";
import type { Tablet } from "./tablet";
import { recordId, toRecord, viewOf } from "./view";

export async function writeChanges(
  { storage, tables }: Tablet,
  changes: readonly Change[],
  marks: Pick<StoredRecord, "pending"> = {},
): Promise<void> {
  // Only the last change to a row counts.
  const latest = [...new Map(changes.map((change) => [recordId(change), change])).values()];
  const kept = latest.filter(({ value }) => value !== null);
  await storage.records.bulkDelete(latest.filter(({ value }) => value === null).map(recordId));
  await inSlices(kept, (slice) =>
    storage.records.bulkPut(slice.map((change) => ({ ...toRecord(tables, change), ...marks }))),
  );
}

export function findPredictor(
  { predictors }: Tablet,
  wanted: { type: string; version: number },
): Predictor | undefined {
  return predictors.find(({ type, version }) => type === wanted.type && version === wanted.version);
}

/** Runs a command's predictor and, unless it refuses, shows its effect in the view. */
export async function predictInto(
  tablet: Tablet,
  predictor: Predictor,
  input: unknown,
  entry: Pick<OutboxEntry, "id" | "deviceTime" | "author">,
): Promise<Effect | { refusal: Refusal }> {
  const { storage } = tablet;
  const context = { commandId: entry.id, time: entry.deviceTime, authorName: entry.author.name };
  let prediction: Effect;
  try {
    prediction = await predictor.predict(input, viewOf(storage), context);
  } catch (error) {
    if (error instanceof Refused) return { refusal: error.refusal };
    throw error;
  }

  const ids = [...new Set(prediction.changes.map(recordId))];
  const saved = await storage.originals.bulkGet(ids);
  const records = await storage.records.bulkGet(ids);
  await storage.originals.bulkPut(
    ids.flatMap((id, at) => (saved[at] ? [] : [{ id, record: records[at] ?? null }])),
  );
  await writeChanges(tablet, prediction.changes, { pending: true });
  return prediction;
}

/** Leaves the server's rows alone in the store, except where `coming` is about to write anyway. */
export async function undoPredictions(
  { storage }: Tablet,
  coming: readonly Change[],
): Promise<void> {
  const overwritten = new Set(coming.map(recordId));
  const originals = (await storage.originals.toArray()).filter(({ id }) => !overwritten.has(id));
  const predictedOnly = originals.filter(({ record }) => !record).map(({ id }) => id);
  await inSlices(predictedOnly, (ids) => storage.records.bulkDelete(ids));
  await storage.records.bulkPut(originals.flatMap(({ record }) => record ?? []));
  await storage.originals.clear();
}

/** One that no longer fits shows no effect, and stays in the outbox for the server to judge. */
export async function redoPredictions(tablet: Tablet, plant: string | undefined): Promise<void> {
  const entries = await tablet.storage.outbox.where({ state: "unsent" }).toArray();
  for (const entry of entries.filter((each) => each.plant === plant)) {
    const predictor = findPredictor(tablet, entry);
    const parsed = predictor?.input.safeParse(entry.input);
    if (predictor && parsed?.success) await predictInto(tablet, predictor, parsed.data, entry);
  }
}
