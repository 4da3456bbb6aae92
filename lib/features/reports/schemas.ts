import { z } from "zod";
import { isTimeZone } from "@/lib/kernel/dates";

export const reportFormats = ["pdf", "xlsx"] as const;
export type ReportFormat = (typeof reportFormats)[number];

export const timeZoneSchema = z
  .string()
  .refine(isTimeZone, "expected a time zone such as Europe/Madrid")
  .default("UTC");

/** Null is an empty cell. A marked cell stands out: a changed value, a difference, a warning. */
export type Cell = string | null | { text: string; marked: true };

export interface Column {
  heading: string;
  /** A decimal is an exact string; a time is an ISO instant. Other text in either stays text. */
  kind?: "text" | "decimal" | "time";
  /** Roughly how many characters wide. The columns share a PDF page in these proportions. */
  width?: number;
  /** In a workbook, what someone types into this column stays text too: `0099` keeps its zeros. */
  isIdentifier?: boolean;
}

export type Row = readonly Cell[];

export interface Table {
  columns: readonly Column[];
  /** Read once, as the file is sent. A generator keeps a large table out of memory. */
  rows: Iterable<Row> | AsyncIterable<Row>;
  /** What to say if there are no rows. */
  empty?: string;
}

/** A labelled value. One that is null is left out. */
export type Fact = readonly [label: string, value: Cell, kind?: Column["kind"]];

/** A heading in a PDF. In a workbook, one with a table is a sheet, and the rest go on the first. */
export interface Section {
  title: string;
  notes?: readonly string[];
  facts?: readonly Fact[];
  table?: Table;
}

export interface Report {
  title: string;
  /** What it is about. Every page repeats it. */
  subject: string;
  /** Who asked for it. */
  author: string;
  timeZone: string;
  facts?: readonly Fact[];
  sections: readonly Section[];
  landscape?: boolean;
}
