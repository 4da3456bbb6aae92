import type { Change, Progress, Remark } from "../report";
import type { Inspection, KindName } from "../tables/catalogue";

export const importRight = "files.import";

/** What a table holds, and the column of each field. An empty one leaves the field out. */
export interface Matching {
  kind: KindName;
  match: Record<string, string>;
}

/** What a file is, before it is imported. */
export interface Detection {
  format: string;
  table?: Inspection;
  /** Set where the table's columns were matched as saved for its header. */
  saved?: Matching;
}

export interface WordedRemark extends Remark {
  message: string;
}

/** An import's report in the reader's language, as routes and the command line give it. */
export interface ImportResult {
  format: string;
  /** False for a dry run, and with any fault. */
  saved: boolean;
  counts: { records: string; label: string; added: number; changed: number; unchanged: number }[];
  changes: Change[];
  notes: WordedRemark[];
  faults: { first: WordedRemark[]; total: number };
}

export const progressMediaType = "application/x-ndjson";

/** One line of an import's answer, for a caller that asked for progress. The last is no progress. */
export type ImportEvent =
  | { progress: Progress }
  | { result: ImportResult }
  | { error: { code: string; message: string; details?: unknown } };

export interface ExportOffer {
  name: string;
  formats: string[];
  takesLots: boolean;
}
