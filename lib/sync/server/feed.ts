import type { Statement } from "@/lib/db/statement";

/**
 * Rows that tablets keep a copy of. The statement gives, for every row of its table:
 * - `key`, unique, and `stamp`, the transaction that last changed it, with an index on both;
 * - `kept`, whether tablets should hold it, so that one that leaves the scope is removed;
 * - `value`, the row as JSON.
 *
 * It may read `:station`, the id of the equipment that the tablet is bound to, or null.
 */
export interface Feed {
  /** The name of the replica's table. */
  table: string;
  statement: Statement;
}
