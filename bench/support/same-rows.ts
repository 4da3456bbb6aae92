import { deepStrictEqual } from "node:assert";
import type { Database } from "@/lib/db/database";

/** For each table, its number of rows and a sum of their hashes. */
export type RowDigests = Record<string, { rows: string; hash: string | null }>;

interface DigestOptions {
  /** A condition on the rows of each table. */
  where?: string;
  /** More columns to leave out. */
  ignoring?: readonly string[];
}

/** Covers every column but times and transaction stamps, which no two plants share. */
export async function digestRows(
  database: Database,
  tables: readonly string[],
  { where = "true", ignoring = [] }: DigestOptions = {},
): Promise<RowDigests> {
  const digests: RowDigests = {};
  for (const table of tables) {
    const columns = await database.raw<{ cell: string }>(
      `select case when udt_name in ('timestamptz', 'xid8')
         then format('%I is null', column_name) else quote_ident(column_name) end as cell
       from information_schema.columns
       where table_schema = 'public' and table_name = $1 and column_name <> all($2)
       order by ordinal_position`,
      [table, ignoring],
    );
    const row = `row(${columns.map(({ cell }) => cell).join(", ")})`;
    const [digest] = await database.raw<RowDigests[string]>(
      `select count(*) as rows, sum(hashtextextended(${row}::text, 0)) as hash
       from ${table} where ${where}`,
    );
    if (!digest?.hash) throw new Error(`${table} has no rows to compare`);
    digests[table] = digest;
  }
  return digests;
}

export function requireSameRows(lotline: RowDigests, baseline: RowDigests): void {
  // The assertion's own message shows which table differs.
  deepStrictEqual(baseline, lotline);
}
