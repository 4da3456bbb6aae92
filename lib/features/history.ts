import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import type { MessageValues } from "@/lib/kernel/errors";

/** A column that a later command fills with its own seq, as in `reversed_by`. Index it. */
export interface Mark {
  column: string;
  /** Other columns that the same command sets. */
  with?: readonly string[];
  /** Reversing that command empties the column again, or makes `unless` true. */
  isLiftedByReversal?: boolean;
  /** A condition on `sealed` and `owner` under which the mark no longer counts. */
  unless?: string;
}

/**
 * A table whose rows are history. The database refuses to change or remove them, and each is sealed
 * with the command that wrote it, found through an index that starts with `command_seq`.
 *
 * Seals cover columns by their order. So a released table only ever gains columns, and those stay
 * null in the rows that it already has.
 */
export interface SealedTable {
  table: string;
  /** Columns that may change later, and so are neither guarded nor sealed. */
  mutable?: readonly string[];
  /** Each is sealed with the command that set it. */
  marks?: readonly Mark[];
  /** For a table with no `command_seq`: a join from `sealed` to the `owner` row that has one. */
  owner?: string;
  /** Values that never change although their columns do, and the joins that these need. */
  derived?: { joins: string; values: readonly string[] };
}

/**
 * One more thing that `lotline verify` checks. Each row that it finds is a fault, and fills the
 * message `findings.<name>`. A `seq` in the row names the audit entry that it belongs to.
 */
export type IntegrityCheck = { name: string } & (
  | { statement: Statement }
  // For what SQL cannot judge. It must read a page at a time, so that memory stays flat.
  | { find(queries: Queries): AsyncIterable<MessageValues> }
);

/** What a feature tells the audit trail about its tables. */
export interface History {
  sealed?: readonly SealedTable[];
  /** Tables with a `command_seq` that hold only the present state, which commands overwrite. */
  current?: readonly string[];
  checks?: readonly IntegrityCheck[];
}
