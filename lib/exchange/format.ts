import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import type { MessageValues } from "@/lib/kernel/errors";
import type { ReadOptions } from "./tables/table";

export interface Source {
  name: string;
  bytes: Buffer;
}

/** A message key with its values. The reader's language is chosen where it is shown. */
export interface Remark {
  key: string;
  values: MessageValues;
  file?: string;
  row?: number;
  column?: string;
}

export interface ImportJob extends ReadOptions {
  plant: Plant;
  actor: Actor;
  /** What a table holds. Left out, it is told from the header. */
  kind?: string;
  /** Gives the same report, and writes nothing. */
  dryRun?: boolean;
  onProgress?(progress: { stage: "reading" | "saving"; done: number; total: number }): void;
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

export interface Importer {
  format: string;
  /** Looks at the start of the file only. Tables take what no other format does. */
  recognises(source: Source): boolean | Promise<boolean>;
  /** All or nothing, through commands that are sent as the job's actor. */
  run(sources: readonly Source[], job: ImportJob): Promise<ImportReport>;
}

export interface ExportJob {
  plant: Plant;
  actor: Actor;
  /** One of the exporter's `formats`. */
  format: string;
  /** The ids of lots whose trace, in both directions, is wanted. Without any, the whole plant. */
  lotIds?: readonly string[];
}

export interface Exporter {
  /** As in `lotline export NAME`. */
  name: string;
  right: string;
  /** What `--format` may be. The first is the default. */
  formats: readonly { name: string; extension: string; mediaType: string }[];
  takesLots?: boolean;
  /** Reads one snapshot, a piece at a time. */
  write(job: ExportJob): AsyncIterable<string | Uint8Array>;
}

/** What a folder of `lib/exchange` offers, in its `formats.ts`. */
export interface Formats {
  importers: readonly Importer[];
  exporters: readonly Exporter[];
}
