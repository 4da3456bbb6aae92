import type { Queries } from "@/lib/db/database";
import type { Direction } from "./schemas";
import contents from "./sql/contents.sql";
import walkBackward from "./sql/walk-backward.sql";
import walkForward from "./sql/walk-forward.sql";

/** What a walk reached. Both are PostgreSQL array literals, only ever handed back to it. */
export interface Reach {
  /** Includes the roots. */
  lot_ids: string;
  /** Valid only in the snapshot that found them. */
  link_addresses: string;
}

/** Follows live links from the roots, and from whatever they contain, to any depth. */
export async function walk(
  queries: Queries,
  rootIds: string[],
  direction: Direction,
): Promise<Reach> {
  const inside = await queries.rows<{ lot_id: string }>(contents, { ids: rootIds });
  const starts = [...rootIds, ...inside.map(({ lot_id }) => lot_id)];
  const statement = direction === "forward" ? walkForward : walkBackward;
  const [reach] = await queries.rows<Reach>(statement, { starts });
  return reach as Reach;
}
