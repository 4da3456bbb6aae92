/** ASCII 29, which ends a field whose length is not fixed. */
export const groupSeparator = "\u001d";

/** An application identifier and its value, as scanned. */
export interface Gs1Field {
  ai: string;
  value: string;
}

/** What can be wrong with one value. */
export type ValueFault =
  "length" | "character" | "check-digit" | "date" | "time" | "code" | "value";

export interface Gs1Fault {
  kind: ValueFault | "empty" | "unknown-identifier" | "repeated" | "link" | "symbology";
  /** The identifier at fault, where there is one. */
  ai?: string;
}

/** The fields up to the first fault, and the text from there on. */
export interface Gs1Reading {
  fields: Gs1Field[];
  unmatched: string;
  fault?: Gs1Fault;
}
