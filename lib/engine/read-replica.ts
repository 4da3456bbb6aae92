import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "@/lib/db/database";
import { isContention, isOutage } from "@/lib/db/faults";
import type { ReplicaState } from "@/lib/kernel/replica-state";
import primaryPosition from "./sql/primary-position.sql";
import replicaLag from "./sql/replica-lag.sql";
import replicaPosition from "./sql/replica-position.sql";

export type { ReplicaState };

interface Position {
  isCurrent: boolean;
  /** Of its latest command. */
  seq: string | null;
  id: string | null;
}

const catchUpMs = 500;
const pollMs = 25;
const answerMs = 2_000;
const unusable: ReplicaState = { state: "unusable", lagSeconds: null };

/** Whether the replica has all that was committed before this call. Undefined if there is none. */
export async function replicaState(database: Database): Promise<ReplicaState | undefined> {
  if (!database.replica) return undefined;
  const [primary] = await database.rows<{ lsn: string }>(primaryPosition);
  const position = await Promise.race([
    catchUp(database.replica, primary?.lsn).catch(() => undefined),
    sleep(answerMs, undefined, { ref: false }),
  ]);
  if (!position) return unusable;
  const [lag] = await database.rows<{ seconds: number }>(replicaLag, { ...position });
  if (!lag) return unusable;
  return position.isCurrent
    ? { state: "current", lagSeconds: 0 }
    : { state: "behind", lagSeconds: lag.seconds };
}

async function catchUp(replica: Database, lsn: string | undefined): Promise<Position | undefined> {
  const giveUpAt = Date.now() + catchUpMs;
  for (;;) {
    const [position] = await replica.rows<Position>(replicaPosition, { lsn });
    if (!position || position.isCurrent || Date.now() >= giveUpAt) return position;
    await sleep(pollMs);
  }
}

/**
 * Reads from the replica if it is current, and else from the primary, so no answer lacks work that
 * was acknowledged before it was asked for. `read` runs again if the replica fails under it.
 */
export async function readCurrent<Result>(
  database: Database,
  read: (source: Database, replica: ReplicaState | undefined) => Promise<Result>,
): Promise<Result> {
  const replica = await replicaState(database);
  if (!database.replica || replica?.state !== "current") return read(database, replica);
  try {
    return await read(database.replica, replica);
  } catch (error) {
    // A standby cancels a query that holds up its replay.
    if (!isOutage(error) && !isContention(error)) throw error;
    return read(database, unusable);
  }
}
