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
