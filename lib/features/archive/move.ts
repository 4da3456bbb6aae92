import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import freeEntries from "./sql/free-entries.sql";
import freeRuns from "./sql/free-runs.sql";
import noteLots from "./sql/note-lots.sql";
import relatedToLots from "./sql/related-to-lots.sql";
import { archivedTables, archiveName, type ArchivedTable } from "./tables";

export interface Moved {
  lots: number;
  entries: number;
  /** Of every table, entries included. */
  rows: number;
}

interface Related {
  runs: string[];
  entries: string[];
}

/** Moves these lots' history, and then the runs and audit entries that nothing live still uses. */
export async function moveLots(queries: Queries, ids: string[], number: number): Promise<Moved> {
  const read = async (statement: Statement, values: Record<string, unknown>): Promise<Related> =>
    (await queries.rows<Related>(statement, values))[0] as Related;

  const ofLots = await read(relatedToLots, { ids });
  const lotRows = await moveRows(queries, "lot_id", ids);
  await queries.rows(noteLots, { ids, number });

  const ofRuns = await read(freeRuns, { runs: ofLots.runs });
  const runRows = await moveRows(queries, "run_id", ofRuns.runs);

  const free = await read(freeEntries, { entries: [...ofLots.entries, ...ofRuns.entries] });
  const { entries, rows } = await moveEntries(queries, free.entries);
  return { lots: ids.length, entries, rows: lotRows + runRows + rows };
}

export async function moveEntries(queries: Queries, seqs: string[]): Promise<Moved> {
  const ownRows = await moveRows(queries, "command_seq", seqs);
  const entries = await moveRows(queries, "seq", seqs);
  return { lots: 0, entries, rows: entries + ownRows };
}

async function moveRows(
  queries: Queries,
  column: ArchivedTable["key"],
  keys: string[],
): Promise<number> {
  if (keys.length === 0) return 0;
  let moved = 0;
  for (const each of archivedTables.filter(({ key }) => key === column)) {
    const rows = `only ${each.table} where ${column} = any($1)`;
    const [copied] = await queries.raw<{ count: number }>(
      `with copied as (
        insert into ${archiveName(each)} select * from ${rows} order by ctid returning true)
      select count(*)::integer from copied`,
      [keys],
    );
    if (!copied?.count) continue;
    // The table's trigger compares each row with its copy, and refuses if any differs.
    await queries.raw(`delete from ${rows}`, [keys]);
    moved += copied.count;
  }
  return moved;
}
