import { z } from "zod";

const snapshotSchema = z.string().regex(/^\d+:\d+:(\d+(,\d+)*)?$/);

/**
 * Sequence numbers and times would skip a row whose transaction commits late. A snapshot says
 * exactly which transactions the tablet has seen.
 */
const cursorSchema = z.object({
  epoch: z.string(),
  /** Changes when the server gains or loses a feed, whose rows the tablet never got. */
  feeds: z.string(),
  /** What the replica that the tablet shows contains. Null before its first pull. */
  shown: snapshotSchema.nullable(),
  /** What the tablet has fetched in full, which is ahead of `shown` while pages are coming. */
  since: snapshotSchema.nullable(),
  /** Within a round of several pages: the moment that it fetches up to, and the last row sent. */
  page: z
    .object({ until: snapshotSchema, feed: z.int(), stamp: z.string(), key: z.string() })
    .optional(),
  /** The run of the database that gave it, and a transaction that was on disk by then. */
  given: z.object({ life: z.string(), durable: z.string().regex(/^\d+$/) }).optional(),
});
export type Cursor = z.output<typeof cursorSchema>;

export function encodeCursor(cursor: Cursor): string {
  return Buffer.from(JSON.stringify(cursor)).toString("base64url");
}

/** A cursor that cannot be read counts as none, so its tablet starts afresh. */
export function decodeCursor(text: string | undefined): Cursor | undefined {
  try {
    return cursorSchema.parse(JSON.parse(Buffer.from(text ?? "", "base64url").toString()));
  } catch {
    return undefined;
  }
}

/**
 * A crash or failover forgets the last transactions that did not wait for disk, and gives their ids
 * out again. A cursor from before would take the new work for seen, so it goes back to what was safe.
 */
export function inLife(cursor: Cursor | undefined, life: string): Cursor | undefined {
  if (!cursor?.given || cursor.given.life === life) return cursor;
  if (cursor.since === null) return undefined;
  const limit = BigInt(cursor.given.durable) + 1n;
  const since = endingAt(cursor.since, limit);
  return {
    ...cursor,
    since,
    shown: cursor.shown && endingAt(cursor.shown, limit),
    page: undefined,
  };
}

function endingAt(snapshot: string, limit: bigint): string {
  const [first = "", end = "", running = ""] = snapshot.split(":");
  const capped = (id: string): bigint => (BigInt(id) < limit ? BigInt(id) : limit);
  const stillRunning = running.split(",").filter((id) => id !== "" && BigInt(id) < limit);
  return `${capped(first)}:${capped(end)}:${stillRunning.join()}`;
}
