import { Problem, type MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { readBody, type Body } from "./body";
import { csvSheets } from "./csv";
import { decode } from "./decode";
import { Faults, shown } from "./faults";
import { findHeader, unusedColumns, type Header } from "./header";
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
    read.notes.push(...unusedColumns(name, header));
    const body = readBody(name, header, rowsLeft, read);
    rowsLeft -= body.rows.length;
    read.tables.push(readColumns(name, header, body, { kind, options, ...read }));
  }
  return read;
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
