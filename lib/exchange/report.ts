import type { MessageValues } from "@/lib/kernel/errors";

/** A message key with its values. The reader's language is chosen where it is shown. */
export interface Remark {
  key: string;
  values: MessageValues;
  file?: string;
  row?: number;
  column?: string;
}

/** One record that an import adds or changes. */
export interface Change {
  action: "add" | "change";
  name: string;
  file?: string;
  row?: number;
  fields?: { field: string; from: string | null; to: string | null }[];
}

export interface ImportReport {
  /** By sort of record. The message `import.records.<name>` is each one's label. */
  counts: Record<string, { added: number; changed: number; unchanged: number }>;
  /** The first of them, for a preview. */
  changes: Change[];
  notes: Remark[];
  /** With any fault, nothing was saved. */
  faults: { first: Remark[]; total: number };
}

export interface Progress {
  stage: "reading" | "saving";
  done: number;
  total: number;
}
