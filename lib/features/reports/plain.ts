import type { Wording } from "@/lib/kernel/messages";
import { cellTextIn, known, type CellText } from "./cells";
import { csvLine } from "./csv";
import type { Fact, Report, Table } from "./schemas";

/** Columns line up within each block of this many rows, so that no table is held whole. */
const rowsPerBlock = 5_000;

async function* blocksOf({ columns, rows }: Table, textOf: CellText): AsyncGenerator<string[][]> {
  let block: string[][] = [];
  for await (const row of rows) {
    block.push(columns.map(({ kind }, index) => textOf(row[index], kind)));
    if (block.length < rowsPerBlock) continue;
    yield block;
    block = [];
  }
  if (block.length > 0) yield block;
}

export async function* tableAsCsv(table: Table): AsyncGenerator<Uint8Array> {
  const decimals = table.columns.map(({ kind }) => kind === "decimal");
  yield Buffer.from(csvLine(table.columns.map(({ heading }) => heading)));
  for await (const block of blocksOf(table, cellTextIn("UTC"))) {
    yield Buffer.from(block.map((cells) => csvLine(cells, decimals)).join(""));
  }
}

/** The report for a terminal. */
export async function* reportAsText(report: Report, wording: Wording): AsyncGenerator<Uint8Array> {
  const textOf = cellTextIn(report.timeZone);
  const factLines = (facts?: readonly Fact[]): string =>
    aligned(known(facts).map(([label, value, kind]) => [label, textOf(value, kind)]));

  yield Buffer.from(`${report.title}: ${report.subject}\n${factLines(report.facts)}`);
  for (const { title, notes = [], facts, table } of report.sections) {
    yield Buffer.from(`\n${title}\n${aligned(notes.map((note) => [note]))}${factLines(facts)}`);
    if (!table) continue;
    let isEmpty = true;
    for await (const block of blocksOf(table, textOf)) {
      yield Buffer.from(aligned([table.columns.map(({ heading }) => heading), ...block]));
      isEmpty = false;
    }
    if (isEmpty) yield Buffer.from(aligned([[table.empty ?? wording.text("reports.none")]]));
  }
}

/** One long cell, such as a list of serials, must not widen every row. */
const widestPadding = 60;

function aligned(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.min(widestPadding, Math.max(...rows.map((row) => row[column]?.length ?? 0))),
  );
  const line = (row: string[]): string =>
    row.map((cell, column) => (cell || "-").padEnd(widths[column] ?? 0)).join("  ");
  return rows.map((row) => `  ${line(row).trimEnd()}\n`).join("");
}
