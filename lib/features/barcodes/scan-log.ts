import type { Actor } from "@/lib/kernel/actor";
import { storable } from "@/lib/kernel/names";
import { record } from "@/lib/sync/client/record";
import type { Tablet } from "@/lib/sync/client/tablet";
import { limits } from "@/lib/kernel/limits";
import type { Decoded } from "./decoding/decode";
import { type LoggedScan } from "./schemas";
import { predictLog } from "./tablet";

// Scans gather in a draft, one for each person, so that the outbox gets few entries and loses none.
const draftOf = (user: Actor): string => `scan-log ${user.id}`;

async function keptScans({ storage }: Tablet, user: Actor): Promise<LoggedScan[]> {
  return ((await storage.drafts.get(draftOf(user))) ?? []) as LoggedScan[];
}

/** One transaction from reading the draft to clearing it, or another tab's scan could fall between. */
const atomically = ({ storage }: Tablet, work: () => Promise<void>): Promise<void> =>
  storage.transaction("rw", storage.tables, work);

async function queue(tablet: Tablet, user: Actor, scans: LoggedScan[]): Promise<void> {
  const size = limits.scansPerBatch;
  let sent = 0;
  while (sent < scans.length) {
    const batch = scans.slice(sent, sent + size);
    if (!("id" in (await record(tablet, user, predictLog, { scans: batch })))) break;
    sent += size;
  }
  await tablet.storage.drafts.put(scans.slice(sent), draftOf(user));
}

/** Notes a scan and its results, if there was any rule or pattern to check it against. */
export async function keepScan(
  tablet: Tablet,
  user: Actor,
  { raw, results }: Decoded,
): Promise<void> {
  if (results.length === 0) return;
  const scan = { time: new Date().toISOString(), text: storable(raw), results };
  await atomically(tablet, async () => {
    const scans = [...(await keptScans(tablet, user)), scan];
    if (scans.length >= limits.scansPerBatch) await queue(tablet, user, scans);
    else await tablet.storage.drafts.put(scans, draftOf(user));
  });
}

/** Moves the person's kept scans to the outbox, if the oldest has waited this long. */
export async function sendKeptScans(tablet: Tablet, user: Actor, waitedMs = 0): Promise<void> {
  await atomically(tablet, async () => {
    const scans = await keptScans(tablet, user);
    const [oldest] = scans;
    // A clock that was set back must not hold them.
    if (oldest && Math.abs(Date.now() - Date.parse(oldest.time)) >= waitedMs) {
      await queue(tablet, user, scans);
    }
  });
}
