import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import { pageLimitSchema } from "@/lib/http/query";

export const pageFields = {
  limit: pageLimitSchema,
  cursor: z
    .string()
    .regex(/^\d{1,18}$/, "is not a cursor from this route")
    .optional(),
};

/** One page of a statement that lists rows by falling `position`. */
export async function newestFirst<Row extends { position: string }>(
  database: Queries,
  statement: Statement,
  { limit, cursor, ...filters }: { limit: number; cursor?: string; [filter: string]: unknown },
): Promise<{ rows: Row[]; next: string | null }> {
  const found = await database.rows<Row>(statement, { ...filters, cursor, limit: limit + 1 });
  const rows = found.slice(0, limit);
  return { rows, next: found.length > limit ? (rows.at(-1)?.position ?? null) : null };
}
