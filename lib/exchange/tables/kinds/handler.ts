import type { Statement } from "@/lib/db/statement";
import type { Planning } from "../records/planning";
import type { Table } from "../table";

/** The server's half of a kind in `catalogue.ts`. */
export interface Handler {
  /** Works out the commands for these tables. It writes nothing. */
  plan(tables: readonly Table[], planning: Planning): Promise<void> | void;
  /**
   * The export: text under each field's name. `:only` is null, or the folded keys of the records wanted.
   * For a kind that takes lots, `:lot_ids` is null, or the lots of a trace.
   */
  list: Statement;
  readRight: string;
  takesLots?: boolean;
}
