import type { Queries } from "@/lib/db/database";
import type { Direction } from "./schemas";
import walkLots from "./sql/walk.sql";

/** Which links count. By default, those that stand today. */
export interface Lens {
  /** The seq of the last command to take into account. */
  asOf?: string | null;
  withReversed?: boolean;
}

export interface Reach {
  /** A PostgreSQL array literal, only ever handed back to it. Includes the roots. */
  lot_ids: string;
}

/** Follows links from the roots, and from whatever they contain, to any depth. */
export async function walk(
  queries: Queries,
  roots: readonly string[] | string,
  direction: Direction,
  { asOf = null, withReversed = false }: Lens = {},
): Promise<Reach> {
  const values = { roots, direction, as_of: asOf, with_reversed: withReversed };
  const [reach] = await queries.rows<Reach>(walkLots, values);
  return reach as Reach;
}
