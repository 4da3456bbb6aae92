import { dayMs } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import type { PullReply, Reviewed } from "../protocol";
import { forgetReceipts } from "./keepsakes";
import { inSlices } from "./slices";
import { finalStates, openStates, type OutboxEntry, type Storage } from "./storage";

/** Notes in the outbox what a pull says has become of this tablet's commands. */
export async function noteOutcomes(
  { outbox }: Storage,
  { included, reviewed, time, reset }: PullReply,
): Promise<void> {
  if (reset) await reopenChanged(outbox, reviewed);
  const inReplica = new Set(included);
  const reviews = new Map(reviewed.map((review) => [review.id, review]));
  const open = await Promise.all(openStates.map((state) => outbox.where({ state }).toArray()));

  const changed = open.flat().flatMap((entry): OutboxEntry[] => {
    const review = reviews.get(entry.id);
    const latest = review ? withReview(entry, review) : entry;
    // Pushing and pulling take turns, so whatever was answered "applied" was in before this pull.
    // The list adds those whose answer was lost.
    if (latest.state === "applied" || inReplica.has(entry.id)) {
      return [{ ...latest, state: "done", error: undefined, settledAt: time }];
    }
    if (!review) return [];
    return [finalStates.includes(latest.state) ? { ...latest, settledAt: time } : latest];
  });
  await inSlices(changed, (slice) => outbox.bulkPut(slice));

  // A push can give a final answer too, but neither the time nor who decided.
  await outbox
    .where("state")
    .anyOf("replaced", "discarded", "refused")
    .and(({ settledAt }) => settledAt === undefined)
    .modify((entry) => {
      entry.settledAt = time;
      entry.decision = reviews.get(entry.id)?.decision ?? undefined;
    });
}

/** A restored server may have judged settled work anew, such as when it lost the author's key. */
async function reopenChanged(outbox: Storage["outbox"], reviewed: Reviewed[]): Promise<void> {
  const states = new Map(
    reviewed.map(({ id, status }) => [id, status === "applied" ? "done" : status]),
  );
  await outbox
    .where("id")
    .anyOf([...states.keys()])
    .and(({ id, state }) => finalStates.includes(state) && state !== states.get(id))
    .modify({ state: "in-review", settledAt: undefined });
}

function withReview(entry: OutboxEntry, { status, error, decision }: Reviewed): OutboxEntry {
  return { ...entry, state: status, error: error ?? undefined, decision: decision ?? undefined };
}

/** Both times are the server's, so a tablet's wrong clock cannot make it forget early. */
export async function forgetSettled(storage: Storage, serverTime: string): Promise<void> {
  const before = new Date(Date.parse(serverTime) - limits.outcomeDaysOnTablet * dayMs);
  await storage.outbox.where("settledAt").below(before.toISOString()).delete();
  await forgetReceipts(storage, before.toISOString());
}
