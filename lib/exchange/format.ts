import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import type { Wording } from "@/lib/kernel/messages";
import type { ImportReport, Progress } from "./report";
import type { ReadOptions } from "./tables/table";

export type { Change, ImportReport, Progress, Remark } from "./report";

export interface Source {
  name: string;
  bytes: Buffer;
}

export interface ImportJob extends ReadOptions {
  plant: Plant;
  actor: Actor;
  /** What a table holds. Left out, it is told from the header. */
  kind?: string;
  /** Gives the same report, and writes nothing. */
  dryRun?: boolean;
  /** For what an importer words itself. The default is the actor's language. */
  wording?: Wording;
  onProgress?(progress: Progress): void;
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
  /** For a list that a screen has filtered: the codes, paths or names of the records wanted. */
  only?: readonly string[];
}

export interface Exporter {
  /** As in `lotline export NAME`. */
  name: string;
  right: string;
  /** What `--format` may be. The first is the default. */
  formats: readonly { name: string; extension: string; mediaType: string }[];
  takesLots?: boolean;
  /** Without it, a reader who lacks a tag that is in use is refused. */
  holdsNoLots?: boolean;
  /** Reads one snapshot, a piece at a time. */
  write(job: ExportJob): AsyncIterable<string | Uint8Array>;
}

/** What a folder of `lib/exchange` offers, in its `formats.ts`. */
export interface Formats {
  importers: readonly Importer[];
  exporters: readonly Exporter[];
}
