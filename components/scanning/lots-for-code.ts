import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { fold } from "@/lib/kernel/names";
import type { View, Viewed } from "@/lib/sync/replica";

/** The lot with this name or, failing that, every lot with this supplier number. */
export async function lotsForCode(view: View, code: string): Promise<Viewed<Lot>[]> {
  const wanted = fold(code.trim());
  const named = await view.find(lotTable, "name", wanted);
  return named.length > 0 ? named : view.find(lotTable, "number", wanted);
}
