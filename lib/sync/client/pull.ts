import { protocolVersion, pullReplySchema, type PullReply } from "../protocol";
import type { Change, Table } from "../replica";
import { storeKeepsakes } from "./keepsakes";
import { forgetSettled, noteOutcomes } from "./outcomes";
import { redoPredictions, undoPredictions, writeChanges } from "./predictions";
import { syncState, unsentWork } from "./storage";
import { nowOn, type Tablet } from "./tablet";
import { exchange, type Fetch } from "./transport";
import { viewOf } from "./view";

/** Fetches every page, then shows them all at once, so the view never holds half a change. */
export async function pullChanges(tablet: Tablet, fetch: Fetch): Promise<void> {
  const { storage } = tablet;
  const { cursor } = await syncState(storage);
  const { count, oldest } = await unsentWork(storage);
  const pages: PullReply[] = [];
  let page: PullReply | undefined;
  let sentAt: Date;
  do {
    sentAt = nowOn(tablet);
    const query = new URLSearchParams({
      protocol: String(protocolVersion),
      sentAt: sentAt.toISOString(),
      unsent: String(count),
    });
    if (oldest) query.set("oldestUnsent", oldest);
    const from = page?.cursor ?? cursor;
    if (from) query.set("cursor", from);
    page = await exchange(storage, fetch, `/api/sync/pull?${query}`, pullReplySchema);
    if (page.reset) pages.length = 0;
    pages.push(page);
  } while (page.more);

  const changes = pages.flatMap((each) => each.changes);
  const whole = { ...page, changes, reset: pages.some(({ reset }) => reset) };
  await show(tablet, whole, Date.parse(page.time) - +sentAt);
}

function show(tablet: Tablet, reply: PullReply, clockOffsetMs: number): Promise<void> {
  const { storage } = tablet;
  const { plant, cursor, reset, changes, included, reviewed } = reply;
  return storage.transaction("rw", storage.tables, async () => {
    const state = await syncState(storage);
    const hasNews = changes.length + included.length + reviewed.length > 0;
    if (reset || hasNews || state.hasNewAnswers) {
      await undoPredictions(tablet, changes);
      if (reset) await storage.records.clear();
      await writeChanges(tablet, changes);
      await noteOutcomes(storage, reply);
      await redoPredictions(tablet, plant);
    }
    await storeKeepsakes(storage, reply.keepsakes);
    await storage.state.update("sync", {
      plant,
      cursor,
      clockOffsetMs,
      lacksTags: reply.lacksTags,
      pairing: reply.device ?? undefined,
      pulledAt: nowOn(tablet).toISOString(),
      serverTime: reply.time,
      hasNewAnswers: false,
    });
  });
}

/** Forgets commands a week after their final outcome, and rows that have aged out of the replica. */
export function forgetOld(tablet: Tablet): Promise<void> {
  const { storage, tables } = tablet;
  const now = nowOn(tablet);
  return storage.transaction("rw", storage.tables, async () => {
    const { serverTime } = await syncState(storage);
    if (serverTime) await forgetSettled(storage, serverTime);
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
