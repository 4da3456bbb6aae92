import { liveQuery } from "dexie";
import type { Refusal } from "@/lib/kernel/errors";
import type { Predictor } from "../replica";
import { reopening, type OutboxEntry, type Storage } from "./storage";
import type { Tablet } from "./tablet";
import { viewOf } from "./view";

/**
 * Syncs before work that needs the server, so that it is checked against current holds. It gives
 * the work's refusal if that sync fails.
 */
export async function contactProblem(
  { storage, reachServer }: Tablet,
  predictor: Predictor,
  input: unknown,
): Promise<Refusal | undefined> {
  const problem = await reopening(storage, async () =>
    predictor.refusalOffline?.(input, viewOf(storage)),
  );
  if (!problem || !reachServer) return problem;
  return reachServer().then(
    () => undefined,
    () => problem,
  );
}

export function isApplied({ state }: OutboxEntry): boolean {
  return state === "applied" || state === "done";
}

/** Resolves once the server has answered for this entry, however long that takes. */
export function answerTo({ outbox }: Storage, id: string): Promise<OutboxEntry> {
  return new Promise((resolve, reject) => {
    const watch = liveQuery(() => outbox.get({ id })).subscribe((entry) => {
      if (!entry || entry.state === "unsent") return;
      watch.unsubscribe();
      resolve(entry);
    }, reject);
  });
}
