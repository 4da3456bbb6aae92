import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Progress, Source } from "../format";
import { readBody, type BodyOptions } from "./body";
import { readColumn } from "./columns";
import { csvSheets } from "./csv";
import { decode } from "./decode";
import { shown, type Findings } from "./findings";
import {
  columnNames,
  findHeader,
  listOf,
  requireUsable,
  unusedColumns,
  type Header,
  type HeaderOptions,
} from "./header";
import type { ReadOptions, Table } from "./table";
import { workbookSheets } from "./xlsx/workbook";

const zipSignature = "504b0304";
/** Of `.xls`, and of any workbook that has a password. */
const compoundSignature = "d0cf11e0";
const progressSteps = 100;

/** Faults in cells are gathered; a file that cannot be read throws. */
export async function readTables(
  sources: readonly Source[],
  options: HeaderOptions & { onProgress?(progress: Progress): void },
  findings: Findings,
): Promise<Table[]> {
  let total = 0;
  for (const { name, bytes } of sources) {
    total += bytes.length;
    if (total > limits.importFileBytes) {
      throw new Problem("table.too-large", { file: name, limit: limits.importFileBytes });
    }
  }
  const tables: Table[] = [];
  let rowsLeft: number = limits.importRows;
  let bytesRead = 0;
  let reported = -Infinity;
  for (const source of sources) {
    const progress = (share: number): void => {
      const done = Math.round(bytesRead + share * source.bytes.length);
      if (done - reported < total / progressSteps) return;
      options.onProgress?.({ stage: "reading", done: (reported = done), total });
    };
    const { header } = await openTable(source, options, findings);
    const table = await readTable(source.name, header, options, { findings, rowsLeft, progress });
    if (table.rows.length === 0) throw new Problem("table.no-rows", { file: source.name });
    tables.push(table);
    rowsLeft -= table.rows.length;
    bytesRead += source.bytes.length;
  }
  return tables;
}

/** Reads no more than the top of a file. */
export async function openTable(
  { name: file, bytes }: Source,
  options: HeaderOptions,
  findings: Findings,
): Promise<{ header: Header; sheetNames: string[] }> {
  const signature = bytes.toString("hex", 0, 4);
  if (signature === compoundSignature) throw new Problem("table.workbook", { file });
  if (signature !== zipSignature) {
    const sheets = csvSheets(file, decode(file, bytes, findings, options.encoding));
    return { header: findHeader(file, sheets, options), sheetNames: [] };
  }
  const { sheets, names } = await workbookSheets(file, bytes, options.sheet);
  const header = findHeader(file, sheets, options);
  const isEmpty = (name: string): boolean =>
    sheets.some((sheet) => sheet.name === name && !sheet.top.flat().some(Boolean));
  const others = listOf(names.filter((name) => name !== header.sheet.name && !isEmpty(name)));
  if (others && options.sheet === undefined) {
    findings.note("other-sheets", { file, sheet: shown(header.sheet.name ?? ""), others });
  }
  return { header, sheetNames: names };
}

export async function readTable(
  file: string,
  header: Header,
  options: ReadOptions,
  reading: BodyOptions,
): Promise<Table> {
  requireUsable(file, header);
  const { findings } = reading;
  // A misspelt optional column would otherwise be dropped without a word.
  const unused = unusedColumns(header);
  if (unused) findings.note("unused", { file, columns: unused });

  const { rows, cells } = await readBody(file, header, reading);
  const { usualDecimal } = header.sheet;
  const names = columnNames(header);
  const table: Table = { name: file, kind: header.kind, rows, headers: {}, columns: {} };
  for (const [field, texts] of cells) {
    const column = shown(names[field.name] ?? field.name).trim();
    const surroundings = { file, column, rows, findings, options, usualDecimal };
    table.headers[field.name] = column;
    table.columns[field.name] = readColumn(field, texts, surroundings);
  }
  return table;
}
