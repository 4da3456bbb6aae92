import type { MessageValues } from "@/lib/kernel/errors";
import type { Kind } from "./catalogue";

export const decimalMarks = ["point", "comma"] as const;
export const dateOrders = ["dmy", "mdy", "ymd"] as const;
export type DecimalMark = (typeof decimalMarks)[number];
export type DateOrder = (typeof dateOrders)[number];

/** What the user has settled. Whatever is left out is detected. */
export interface ReadOptions {
  /** For a field, the column that fills it, or several joined by `+`. Empty leaves it out. */
  map?: Readonly<Record<string, string>>;
  /** A workbook's sheet, by name. */
  sheet?: string;
  encoding?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  timeZone?: string;
}

/** What a workbook holds as other than text. */
export interface TypedCell {
  /** As the sheet shows it, with a point for decimals and dates in ISO order. */
  text: string;
  number?: number;
  /** The sheet shows this date in a way that `text` does not repeat. */
  isRespelled?: boolean;
  /** A formula whose result was not saved. */
  isUncalculated?: boolean;
}

export type Cell = string | TypedCell;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "object" ? cell.text : (cell ?? "");
}

/** A long slice of a string keeps the whole of that string in memory. This copy does not. */
export function detached(text: string): string {
  return text.length > 12 ? (JSON.parse(JSON.stringify(text)) as string) : text;
}

export interface RowVisitor {
  /** Rows count from 1, as a spreadsheet shows them. */
  row(cells: Cell[], row: number): void;
  /** Cells that are merged over several rows, such as `A2:A5`. */
  merged?(range: string, lastRow: number): void;
  /** How much has been read, from 0 to 1. */
  progress?(share: number): void;
}

/** One way to see a file as rows: under a separator, or as a sheet of a workbook. */
export interface Sheet {
  /** Only a workbook's sheets have names. */
  name?: string;
  /** The first rows, among which the header is. */
  top: string[][];
  /** The decimal mark that the format suggests, where the numbers themselves allow either. */
  usualDecimal?: DecimalMark;
  eachRow(visitor: RowVisitor): Promise<void>;
}

export const topRows = 100;

/** What a column's reader may know, and where it reports. `index` counts its different cells. */
export interface ColumnContext {
  options: ReadOptions;
  usualDecimal: DecimalMark | undefined;
  fault(index: number, code: string, values?: MessageValues): void;
  note(index: number, code: string, values?: MessageValues): void;
}

/** Reads a whole column, since one cell can show how the others are meant. Empty cells are null. */
export type ColumnReader = (cells: readonly string[], context: ColumnContext) => (string | null)[];

/** Each different value once, and for each row the index of its value. */
export interface Column<Value = string | null> {
  values: Value[];
  at: Int32Array;
}

/** A file that has been read. Only the fields that it has are in `headers` and `columns`. */
export interface Table {
  name: string;
  kind: Kind;
  rows: number[];
  headers: Record<string, string>;
  columns: Record<string, Column>;
}
