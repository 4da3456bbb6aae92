import { limits } from "@/lib/kernel/limits";
import {
  protocolVersion,
  pushReplySchema,
  type Answer,
  type PushRequest,
  type SentCommand,
} from "../protocol";
import { storeKeepsakes } from "./keepsakes";
import { syncState, type OutboxEntry, type Storage } from "./storage";
import { nowOn, type Tablet } from "./tablet";
import { exchange, NoAnswer, type Fetch } from "./transport";

/** Sends the unsent commands in order, whoever entered them. */
export async function pushOutbox(tablet: Tablet, fetch: Fetch): Promise<void> {
  const { storage } = tablet;
  const { plant } = await syncState(storage);
  // A small first batch finds a dead network cheaply, which happens after each entry made offline.
  let size: number = limits.commandsPerTransaction;
  let largest: number = limits.pushCommands;
  let queue = await unsentPositions(storage);
  while (queue.length > 0) {
    const [next, ...entries] = await readEntries(storage, queue, size);
    const batch = entries.filter((entry) => entry?.plant === plant) as OutboxEntry[];
    const rest = queue.slice(size);
    const request: PushRequest = {
      protocol: protocolVersion,
      sentAt: nowOn(tablet).toISOString(),
      unsent: rest.length,
      oldestUnsent: next?.deviceTime,
      commands: batch.map(asSent),
    };
    try {
      if (batch.length > 0) await send(storage, fetch, batch, request);
    } catch (error) {
      const isTooLarge = error instanceof NoAnswer && error.reason === "too-large";
      if (!isTooLarge || batch.length === 1) throw error;
      size = largest = Math.ceil(batch.length / 2);
      continue;
    }
    queue = rest;
    size = largest;
  }
}

export function unsentPositions({ outbox }: Storage): Promise<number[]> {
  return outbox.where({ state: "unsent" }).primaryKeys();
}

export function asSent(entry: OutboxEntry): SentCommand {
  const { id, type, version, input, deviceTime, author, proof, replaces } = entry;
  return { id, type, version, input, deviceTime, author, proof, replaces };
}

/** The entry after the batch, then the batch. */
function readEntries(
  { outbox }: Storage,
  queue: number[],
  size: number,
): Promise<(OutboxEntry | undefined)[]> {
  return outbox.bulkGet([queue[size] ?? 0, ...queue.slice(0, size)]);
}

async function send(
  storage: Storage,
  fetch: Fetch,
  batch: OutboxEntry[],
  request: PushRequest,
): Promise<void> {
  const { results, keepsakes } = await exchange(
    storage,
    fetch,
    "/api/sync/push",
    pushReplySchema,
    request,
  );
  const answers = new Map<string, Answer>(results.map((answer) => [answer.id, answer]));
  const answered = batch.flatMap((entry) => {
    const answer = answers.get(entry.id);
    return answer ? [{ ...entry, state: answer.status, error: answer.error ?? undefined }] : [];
  });
  await storage.transaction("rw", storage.outbox, storage.receipts, storage.state, async () => {
    await storeKeepsakes(storage, keepsakes);
    await storage.outbox.bulkPut(answered);
    await storage.state.update("sync", { hasNewAnswers: true });
  });
  if (answered.length < batch.length) throw new NoAnswer("unreachable");
}
