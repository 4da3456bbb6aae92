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

/** A batch leaves the draft as it enters the outbox, so that two tabs neither lose nor double one. */
async function queue(tablet: Tablet, user: Actor, scans: LoggedScan[]): Promise<void> {
  for (let first = 0; first < scans.length; first += limits.scansPerBatch) {
    const batch = scans.slice(first, first + limits.scansPerBatch);
    const restOfDraft = (stored: unknown): LoggedScan[] | null => {
      const kept = (stored ?? []) as LoggedScan[];
      const isStillThere = JSON.stringify(kept.slice(0, batch.length)) === JSON.stringify(batch);
      return isStillThere ? kept.slice(batch.length) : null;
    };
    const options = { draft: draftOf(user), restOfDraft };
    if ("refusal" in (await record(tablet, user, predictLog, { scans: batch }, options))) return;
  }
}

/** Notes a scan and its results, if there was any rule or pattern to check it against. */
export async function keepScan(
  tablet: Tablet,
  user: Actor,
  { raw, results }: Decoded,
): Promise<void> {
  if (results.length === 0) return;
  const scan = { time: new Date().toISOString(), text: storable(raw), results };
  const { storage } = tablet;
  const scans = await storage.transaction("rw", storage.drafts, async () => {
    const kept = [...(await keptScans(tablet, user)), scan];
    await storage.drafts.put(kept, draftOf(user));
    return kept;
  });
  const size = limits.scansPerBatch;
  if (scans.length >= size) await queue(tablet, user, scans.slice(0, size));
}

/** Moves the person's kept scans to the outbox, if the oldest has waited this long. */
export async function sendKeptScans(tablet: Tablet, user: Actor, waitedMs = 0): Promise<void> {
  const scans = await keptScans(tablet, user);
  const [oldest] = scans;
  // A clock that was set back must not hold them.
  if (oldest && Math.abs(Date.now() - Date.parse(oldest.time)) >= waitedMs) {
    await queue(tablet, user, scans);
  }
}
