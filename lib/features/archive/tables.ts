import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import mirrorTables from "./routines/mirror-tables.sql";

/**
 * A live table whose rows can move to `archived_<table>`. That inherits from it, so every query of
 * the live table reads both, and `only` reads the live rows. Such a table can have no foreign key
 * that points at it, no unique key that a new row could share with an old one, and no use of `ctid`
 * to find a row.
 */
export interface ArchivedTable {
  table: string;
  /** The indexed column by which its rows move. */
  key: "lot_id" | "run_id" | "command_seq" | "seq";
  /** The indexed columns that name the audit entry which wrote a row, and one that marked it. */
  entries: readonly [written?: string, marked?: string];
}

const reversible = ["command_seq", "reversed_by"] as const;

export const archivedTables: readonly ArchivedTable[] = [
  { table: "movements", key: "lot_id", entries: ["command_seq"] },
  { table: "links", key: "lot_id", entries: reversible },
  { table: "lot_changes", key: "lot_id", entries: ["command_seq"] },
  { table: "shipments", key: "lot_id", entries: reversible },
  { table: "lot_state_changes", key: "lot_id", entries: ["command_seq"] },
  { table: "progress_changes", key: "lot_id", entries: reversible },
  { table: "labels", key: "lot_id", entries: [] },
  { table: "run_uses", key: "run_id", entries: ["command_seq", "retired_by"] },
  { table: "run_saves", key: "run_id", entries: reversible },
  { table: "instruction_entries", key: "run_id", entries: ["command_seq"] },
  { table: "scan_log", key: "command_seq", entries: ["command_seq"] },
  { table: "commands", key: "seq", entries: [] },
];

export function archiveName({ table }: ArchivedTable): string {
  return `archived_${table}`;
}

/**
 * Makes the archive tables among these names, and passes over other names. No migration makes
 * them, so that the plans of a plant that never archives stay as they are.
 */
export async function createArchiveTables(
  queries: Queries,
  names: readonly string[],
): Promise<void> {
  const wanted = archivedTables.filter((each) => names.includes(archiveName(each)));
  for (const each of wanted) {
    // The lock outwaits every transaction that could still use a plan without the new table.
    await queries.raw(`
      lock table only ${each.table} in access exclusive mode;
      create table if not exists ${archiveName(each)} () inherits (${each.table});
      create or replace trigger keeps_copy after delete on ${each.table}
        referencing old table as gone
        for each statement execute function require_archived_copy('${each.key}')`);
  }
  if (wanted.length > 0) await queries.raw(mirrorTables.text);
}

function liveRows(name: string, key: ArchivedTable["key"]): string {
  const parts = archivedTables
    .filter((each) => each.key === key)
    .map(
      ({ table, entries: [written = "null::bigint", marked = "null::bigint"] }) =>
        `select ${key}, ${written} as written_by, ${marked} as marked_by from only ${table}`,
    );
  return `create or replace view fn.${name} as ${parts.join(" union all ")};`;
}

const entriesInUse = archivedTables
  .filter(({ key }) => key === "lot_id" || key === "run_id")
  .flatMap(({ table, entries }) =>
    entries.map((column) => `select ${column} as seq from only ${table}`),
  );

/** What is still live: the rows of lots, those of runs, and the entries that either kind names. */
export const liveViews: Statement = {
  name: "live-views",
  text: [
    liveRows("live_lot_rows", "lot_id"),
    liveRows("live_run_rows", "run_id"),
    `create or replace view fn.entries_in_use as ${entriesInUse.join(" union all ")};`,
  ].join("\n"),
};
