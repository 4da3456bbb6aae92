import type { Queries } from "@/lib/db/database";
import { Problem } from "@/lib/kernel/errors";
import lotId from "./sql/lot-id.sql";

/** For routes that read about one lot. A mistyped name is a 404, never an empty answer. */
export async function requireLotId(queries: Queries, name: string): Promise<string> {
  const [lot] = await queries.rows<{ id: string }>(lotId, { name });
  if (!lot) throw new Problem("lot.unknown", { name }, { status: 404 });
  return lot.id;
}
