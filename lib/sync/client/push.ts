import { limits } from "@/lib/kernel/limits";
import { protocolVersion, pushReplySchema, type Answer, type PushRequest } from "../protocol";
import { syncState, type OutboxEntry, type Storage } from "./storage";
import type { Tablet } from "./tablet";
import { exchange, NoAnswer, type Fetch } from "./transport";

/** Sends the author's unsent commands in order, and stops at one that someone else entered. */
export async function pushOutbox({ storage }: Tablet, fetch: Fetch, author: string): Promise<void> {
  const { device, plant } = await syncState(storage);
  let size: number = limits.pushCommands;
  for (;;) {
    const batch = await nextBatch(storage, plant, author, size);
    if (batch.length === 0) return;
    const request: PushRequest = {
      protocol: protocolVersion,
      device,
      author,
      sentAt: new Date().toISOString(),
      commands: batch.map(({ id, type, version, input, deviceTime }) => {
        return { id, type, version, input, deviceTime };
      }),
    };
    try {
      const { results } = await exchange(fetch, "/api/sync/push", pushReplySchema, request);
      await noteAnswers(storage, batch, results);
    } catch (error) {
      const isTooLarge = error instanceof NoAnswer && error.reason === "too-large";
      if (!isTooLarge || batch.length === 1) throw error;
      size = Math.ceil(batch.length / 2);
    }
  }
}

async function nextBatch(
  storage: Storage,
  plant: string | undefined,
  author: string,
  size: number,
): Promise<OutboxEntry[]> {
  const next = await storage.outbox
    .where({ state: "unsent" })
    .filter((entry) => entry.plant === plant)
    .limit(size)
    .toArray();
  const other = next.findIndex((entry) => entry.author.id !== author);
  return other === -1 ? next : next.slice(0, other);
}

async function noteAnswers(
  storage: Storage,
  batch: OutboxEntry[],
  answers: Answer[],
): Promise<void> {
  const answered = batch.flatMap((entry) => {
    const answer = answers.find(({ id }) => id === entry.id);
    return answer ? [{ ...entry, state: answer.status, error: answer.error ?? undefined }] : [];
  });
  await storage.outbox.bulkPut(answered);
  if (answered.length < batch.length) throw new NoAnswer("unreachable");
}
