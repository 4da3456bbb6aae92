import { dayMs } from "@/lib/kernel/dates";
import { protocolVersion, pullReplySchema, type PullReply } from "../protocol";
import type { Change, Table } from "../replica";
import { redoPredictions, undoPredictions, writeChanges } from "./predictions";
import { syncState } from "./storage";
import type { Tablet } from "./tablet";
import { exchange, type Fetch } from "./transport";
import { viewOf } from "./view";

const rememberedMs = 7 * dayMs;

/** Fetches every page, then shows them all at once, so the view never holds half a change. */
export async function pullChanges(tablet: Tablet, fetch: Fetch): Promise<void> {
  const { device, cursor } = await syncState(tablet.storage);
  const pages: PullReply[] = [];
  let page: PullReply | undefined;
  do {
    const query = new URLSearchParams({ protocol: String(protocolVersion), device });
    const from = page?.cursor ?? cursor;
    if (from) query.set("cursor", from);
    page = await exchange(fetch, `/api/sync/pull?${query}`, pullReplySchema);
    if (page.reset) pages.length = 0;
    pages.push(page);
  } while (page.more);

  const changes = pages.flatMap((each) => each.changes);
  await show(tablet, { ...page, changes, reset: pages.some(({ reset }) => reset) });
}

function show(
  tablet: Tablet,
  { plant, cursor, reset, changes, included }: PullReply,
): Promise<void> {
  const { storage } = tablet;
  return storage.transaction("rw", storage.tables, async () => {
    await undoPredictions(tablet);
    if (reset) await storage.records.clear();
    await writeChanges(tablet, changes);

    // Pushing and pulling take turns, so whatever was answered "applied" was in before this pull.
    // The list adds those whose answer was lost.
    const done = { state: "done", error: undefined } as const;
    await storage.outbox.where({ state: "applied" }).modify(done);
    await storage.outbox.where("id").anyOf(included).modify(done);
    await redoPredictions(tablet, plant);

    const state = await syncState(storage);
    await storage.state.put(
      { ...state, plant, cursor, pulledAt: new Date().toISOString() },
      "sync",
    );
  });
}

/** Forgets settled commands after a week, and rows that have aged out of the replica. */
export function forgetOld(tablet: Tablet, now = new Date()): Promise<void> {
  const { storage, tables } = tablet;
  return storage.transaction("rw", storage.tables, async () => {
    await storage.outbox
      .where({ state: "done" })
      .filter(({ deviceTime }) => +now - Date.parse(deviceTime) > rememberedMs)
      .delete();
    for (const table of tables as Table<object>[]) {
      if (!table.isStale) continue;
      const rows = await viewOf(storage).all(table);
      const stale: Change[] = rows
        .filter((row) => !row.pending && table.isStale?.(row, now))
        .map((row) => ({ table: table.name, key: table.key(row), value: null }));
      await writeChanges(tablet, stale);
    }
  });
}
