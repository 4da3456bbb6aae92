import { Problem, type MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { csvSheets } from "./csv";
import { decode } from "./decode";
import { Faults, shown } from "./faults";
import { findHeader, type Header } from "./header";
import type { Kind, ReadOptions, Remark, Table } from "./table";

export interface Source {
  name: string;
  bytes: Buffer;
}

export interface Read {
  tables: Table[];
  notes: Remark[];
  faults: Faults;
}

/** Reads files as one kind. Faults in cells are gathered; a file that cannot be read throws. */
export function readTables(
  sources: readonly Source[],
  kind: Kind,
  options: ReadOptions = {},
): Read {
  const read: Read = { tables: [], notes: [], faults: new Faults() };
  let rowsLeft: number = limits.importRows;
  for (const { name, bytes } of sources) {
    const text = decode(name, bytes, read.notes, options.encoding);
    if (!/[^\s,;|]/.test(text)) throw new Problem("table.empty", { file: name });
    const header = findHeader(name, csvSheets(name, text), kind, options.map);
    const body = readBody(name, header, rowsLeft, read.faults);
    rowsLeft -= body.rows.length;
    read.tables.push(readColumns(name, header, body, { kind, options, ...read }));
  }
  return read;
}

interface Body {
  rows: number[];
  cells: Map<string, string[]>;
}

/** Keeps only the columns that fill a field. */
function readBody(file: string, header: Header, rowsLeft: number, faults: Faults): Body {
  const rows: number[] = [];
  const fields = [...header.positions].map(([field, positions]) => ({
    field,
    positions,
    cells: [] as string[],
  }));
  const expected = header.cells.length;
  const titles = header.cells.map(cleaned);
  let usualCount: number | undefined;

  header.sheet.eachRow((raw, row) => {
    if (raw.length > limits.importColumns) {
      throw new Problem("table.too-many-columns", { file, row, limit: limits.importColumns });
    }
    const cells = raw.map(cleaned);
    // Files that were joined end to end repeat their header.
    const isHeader = titles.every((title, at) => title === cells[at]);
    if (row <= header.row || isHeader || !cells.some(Boolean)) return;
    if (rows.push(row) > rowsLeft) {
      throw new Problem("table.too-many-rows", { file, limit: limits.importRows });
    }
    // Some programs end every row with a separator. On one row alone, it means shifted cells.
    const count = cells.length;
    usualCount ??= count;
    if (count > expected && (count !== usualCount || cells.slice(expected).some(Boolean))) {
      faults.add("extra-cells", { file, row, count, expected });
    }
    for (const field of fields) {
      field.cells.push(
        field.positions
          .map((at) => cells[at])
          .filter(Boolean)
          .join("-"),
      );
    }
  });
  if (rows.length === 0) throw new Problem("table.no-rows", { file });
  return { rows, cells: new Map(fields.map(({ field, cells }) => [field, cells])) };
}

/** Without invisible marks, or the `="0099"` by which exports keep a spreadsheet from reading a number. */
function cleaned(cell: string): string {
  return cell
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, "")
    .trim()
    .replace(/^="([^"]*)"$/, "$1")
    .trim();
}

function readColumns(
  file: string,
  header: Header,
  { rows, cells: cellsByField }: Body,
  { kind, options, faults, notes }: Read & { kind: Kind; options: ReadOptions },
): Table {
  const table: Table = { name: file, rows, headers: {}, columns: {} };
  for (const [field, { read, required }] of Object.entries(kind.fields)) {
    const cells = cellsByField.get(field);
    if (!cells) continue;
    const column = shown(
      header.positions
        .get(field)
        ?.map((at) => header.cells[at])
        .join("+") ?? field,
    );
    const at = (index: number, values?: MessageValues): MessageValues => ({
      file,
      row: rows[index] ?? 0,
      column,
      field,
      value: shown(cells[index] ?? ""),
      ...values,
    });
    cells.forEach((cell, index) => {
      if (required && cell === "") faults.add("missing", at(index));
    });
    table.headers[field] = column;
    table.columns[field] = read(cells, {
      options,
      usualDecimal: header.sheet.usualDecimal,
      fault: (index, code, values) => faults.add(code, at(index, values)),
      note: (index, code, values) => notes.push({ code, values: at(index, values) }),
    });
  }
  return table;
}
