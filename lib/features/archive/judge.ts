import type { Database, Queries } from "@/lib/db/database";
import type { Condition, Preview } from "./schemas";
import judgeEntries from "./sql/judge-entries.sql";
import judgeLotsSql from "./sql/judge-lots.sql";
import pageOfLots from "./sql/page-of-lots.sql";

const lotsPerPage = 500;
const entriesPerPage = 5_000;

export interface Judged {
  /** A lot's id or an entry's seq. */
  key: string;
  /** Null for an entry of another kind. */
  standing: keyof Preview | null;
  /** How many live rows it has, if it is ready. */
  rows: number;
}

export async function probeIndexes(queries: Queries): Promise<void> {
  await queries.raw("select fn.plan_for(false)");
}

/** The live records that follow `after`, in order. There are none only at the end. */
export async function judgePage(
  queries: Queries,
  condition: Condition,
  after: string | null,
): Promise<Judged[]> {
  if (condition.kind !== "lots") {
    return queries.rows<Judged>(judgeEntries, { ...condition, after, limit: entriesPerPage });
  }
  const [page] = await queries.rows<{ ids: string[] }>(pageOfLots, { after, limit: lotsPerPage });
  return judgeLots(queries, condition, page?.ids ?? []);
}

export function judgeLots(
  queries: Queries,
  condition: Condition,
  ids: string[],
): Promise<Judged[]> {
  return queries.rows<Judged>(judgeLotsSql, { ...condition, ids });
}

export function preview(database: Database, condition: Condition): Promise<Preview> {
  return database.snapshot(async (queries) => {
    await probeIndexes(queries);
    const counts: Preview = { ready: 0, held: 0, open: 0, recent: 0, other: 0 };
    let after: string | null = null;
    do {
      const page: Judged[] = await judgePage(queries, condition, after);
      for (const { standing } of page) if (standing) counts[standing]++;
      after = page.at(-1)?.key ?? null;
    } while (after !== null);
    return counts;
  });
}
