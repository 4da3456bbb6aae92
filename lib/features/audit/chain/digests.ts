import pg from "pg";
import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import type { SealedTable } from "../../history";
import { changingColumns } from "../history";
import listColumns from "./sql/list-columns.sql";
import steadyOutput from "./sql/steady-output.sql";

/** For each seq in a range, both ends included, "part:digest" of each part that has rows. */
export type ReadDigests = (first: string, last: string) => Promise<Map<string, string>>;

/** Sets up the transaction of `queries`, which from then on only probes indexes. */
export async function digestReader(
  queries: Queries,
  tables: readonly SealedTable[],
): Promise<ReadDigests> {
  await queries.rows(steadyOutput);
  const found = await queries.rows<{ name: string; columns: string[] }>(listColumns, {
    tables: tables.map(({ table }) => table),
  });
  const columns = new Map(found.map(({ name, columns }) => [name, columns]));
  const parts = tables.flatMap((each) => partsOf(each, columns.get(each.table) ?? []));
  const statement: Statement = {
    name: "digests",
    text: `
      select seq, string_agg(part || ':' || digest, ' ' order by part collate "C") as content
      from (${parts.join("\nunion all\n")}) parts
      group by seq`,
  };
  return async (first, last) => {
    const rows = await queries.rows<{ seq: string; content: string }>(statement, { first, last });
    return new Map(rows.map(({ seq, content }) => [seq, content]));
  };
}

/** The parts that are gone again, and rightly, once their command has been reversed. */
export function liftedParts(tables: readonly SealedTable[]): string[] {
  return tables.flatMap(({ table, marks = [] }) =>
    marks.filter((mark) => mark.isLiftedByReversal).map(({ column }) => `${table}.${column}`),
  );
}

/** A table's rows belong to the command that wrote them, and each mark to the one that set it. */
function partsOf(sealed: SealedTable, columns: readonly string[]): string[] {
  const { table, owner, derived, marks = [] } = sealed;
  const cell = (column: string): string => `sealed.${pg.escapeIdentifier(column)}`;
  const changing = changingColumns(sealed);
  const fixed = columns.filter((column) => !changing.includes(column)).map(cell);
  const ownSeq = cell(table === "commands" ? "seq" : "command_seq");
  return [
    part(
      table,
      owner ? "owner.command_seq" : ownSeq,
      [...(derived?.values ?? []), ...fixed],
      `${table} sealed ${owner ?? ""} ${derived?.joins ?? ""}`,
    ),
    ...marks.map((mark) =>
      part(
        `${table}.${mark.column}`,
        cell(mark.column),
        [...(mark.with ?? []).map(cell), ...fixed],
        mark.unless ? `${table} sealed ${owner ?? ""}` : `${table} sealed`,
        mark.unless,
      ),
    ),
  ];
}

/** Row order does not count. Nor do trailing nulls, so a column can be added to a sealed table. */
function part(
  name: string,
  seq: string,
  cells: readonly string[],
  source: string,
  unless = "false",
): string {
  return `
    select seq, '${name}' as part,
      left(encode(sha256(string_agg(hash, '' order by hash)), 'base64'), 22) as digest
    from (
      select ${seq} as seq,
        sha256(convert_to(rtrim(row(${cells.join(", ")})::text, ',)'), 'UTF8')) as hash
      from ${source}
      where ${seq} between :first::bigint and :last::bigint and not (${unless})
      offset 0
    ) hashed
    group by seq`;
}
