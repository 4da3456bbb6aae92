import { limits } from "@/lib/kernel/limits";
import { rejoinReplySchema, resendReplySchema, type ResendRequest } from "../protocol";
import { asSent } from "./push";
import { syncState, type Storage } from "./storage";
import { exchange, NoAnswer, type Fetch } from "./transport";

/** Asks whether the server was restored. It answers even a tablet that it no longer knows. */
export async function wasRestored(storage: Storage, fetch: Fetch): Promise<boolean> {
  if (!(await syncState(storage)).pass) return false;
  return (await exchange(storage, fetch, "/api/devices/rejoin", rejoinReplySchema, {})).isRestored;
}

/** Hands back every receipt with its command. If it is cut off, it starts again from the first. */
export async function resendWork(storage: Storage, fetch: Fetch): Promise<void> {
  let queue = await storage.receipts.toCollection().primaryKeys();
  let size: number = limits.pushCommands;
  let kept = 0;
  for (;;) {
    const entries = await readEntries(storage, queue.slice(0, size));
    const request: ResendRequest = { entries, kept, isLast: queue.length <= size };
    try {
      const reply = await exchange(storage, fetch, "/api/sync/resend", resendReplySchema, request);
      if (reply.begun) {
        await storage.state.update("sync", reply.begun);
        return;
      }
      kept = reply.kept;
      queue = queue.slice(size);
    } catch (error) {
      const isTooLarge = error instanceof NoAnswer && error.reason === "too-large";
      if (!isTooLarge || entries.length <= 1) throw error;
      size = Math.ceil(entries.length / 2);
    }
  }
}

async function readEntries(
  { outbox, receipts }: Storage,
  ids: string[],
): Promise<ResendRequest["entries"]> {
  const own = await outbox.where("id").anyOf(ids).toArray();
  const commands = new Map(own.map((entry) => [entry.id, asSent(entry)]));
  return (await receipts.bulkGet(ids)).flatMap((found) =>
    found ? { receipt: found.receipt, command: commands.get(found.id) } : [],
  );
}
