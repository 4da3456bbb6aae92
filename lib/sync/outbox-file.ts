import canonicalize from "canonicalize";
import { z } from "zod";
import { idSchema } from "@/lib/kernel/names";
import { sentCommandSchema, type Answer } from "./protocol";

export const outboxFormat = "lotline-outbox";

/** A tablet's unsent work, for when the tablet cannot reach the server. It holds no secret. */
export const outboxFileSchema = z.object({
  format: z.literal(outboxFormat),
  protocol: z.int().min(1),
  plant: z.string(),
  device: idSchema,
  /** How far its clock was behind the server's at their last contact. */
  clockOffsetMs: z.int().min(-1e14).max(1e14),
  commands: z.array(sentCommandSchema),
  checksum: z.string(),
});
export type OutboxFile = z.output<typeof outboxFileSchema>;

/**
 * Catches an edit or damage before any of the file is stored. A changed command would otherwise go
 * to review, and use up the id of the true one on the tablet.
 */
export async function checksumOf(content: Omit<OutboxFile, "checksum">): Promise<string> {
  const bytes = new TextEncoder().encode(canonicalize(content));
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export interface ImportReport {
  tablet: string;
  /** How many of the file's commands the server had before. They are also counted below. */
  known: number;
  counts: Partial<Record<Answer["status"], number>>;
}
