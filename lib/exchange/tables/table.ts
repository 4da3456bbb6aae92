import type { MessageValues } from "@/lib/kernel/errors";

export const decimalMarks = ["point", "comma"] as const;
export const dateOrders = ["dmy", "mdy", "ymd"] as const;
export type DecimalMark = (typeof decimalMarks)[number];
export type DateOrder = (typeof dateOrders)[number];

/** What the user has settled. Whatever is left out is detected. */
export interface ReadOptions {
  /** For a field, the column that fills it, or several joined by `+`. */
  map?: Readonly<Record<string, string>>;
  encoding?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  timeZone?: string;
}

/** A message's code and values. */
export interface Remark {
  code: string;
  values: MessageValues;
}

/** A file's cells as text, whatever its format. Rows count from 1, as a spreadsheet shows them. */
export interface Sheet {
  eachRow(visit: (cells: string[], row: number) => void): void;
  /** The first rows, among which the header is. */
  top: string[][];
  /** The decimal mark that the format suggests, where the numbers themselves allow either. */
  usualDecimal?: DecimalMark;
}

/** What a column's reader may know, and where it reports. `index` counts the column's cells. */
export interface ColumnContext {
  options: ReadOptions;
  usualDecimal: DecimalMark | undefined;
  fault(index: number, code: string, values?: MessageValues): void;
  note(index: number, code: string, values?: MessageValues): void;
}

/** Reads a whole column, since one cell can show how the others are meant. Empty cells are null. */
export type ColumnReader = (cells: readonly string[], context: ColumnContext) => (string | null)[];

/** One thing that can be imported: its fields, and the command that takes them as `{files}`. */
export interface Kind {
  name: string;
  command: string;
  fields: Readonly<Record<string, { read: ColumnReader; required?: boolean }>>;
}

/** A file as a kind's command takes it. */
export interface Table {
  name: string;
  rows: number[];
  headers: Record<string, string>;
  columns: Record<string, (string | null)[]>;
}
