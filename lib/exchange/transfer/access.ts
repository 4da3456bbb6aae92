import type { Plant } from "@/lib/engine/plant";
import nameTags from "@/lib/features/restrictions/sql/name-tags.sql";
import { Problem } from "@/lib/kernel/errors";

/** A file with lots left out would pass for a whole one, so it is refused instead. */
export async function requireClearance(
  { database }: Plant,
  lacks: readonly string[] | null,
): Promise<void> {
  if (!lacks) return;
  const [names] = await database.rows<{ tags: string }>(nameTags, { lacks });
  throw new Problem("restriction.needs-clearance", names, { status: 403 });
}
