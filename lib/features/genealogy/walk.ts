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

/** Each id takes 36 characters and a comma or the closing brace. */
export function countOf(ids: string): number {
  return Math.floor(ids.length / 37);
}

export function idsIn(ids: string): string[] {
  return countOf(ids) === 0 ? [] : ids.slice(1, -1).split(",");
}

/** `ids` must not be empty. */
export function joinIds(ids: string, more: readonly string[]): string {
  return more.length === 0 ? ids : `${ids.slice(0, -1)},${more.join(",")}}`;
}
