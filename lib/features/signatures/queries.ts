import type { Database } from "@/lib/db/database";
import type { Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { idSchema } from "@/lib/kernel/names";
import type { OpenSlot, SigningSheet } from "./schemas";
import listOpenSlotsSql from "./sql/list-open-slots.sql";
import readSheetSql from "./sql/read-sheet.sql";

export async function listOpenSlots(
  database: Database,
  signer: Actor,
  { limit, cursor }: { limit: number; cursor?: string },
): Promise<{ slots: OpenSlot[]; next: string | null }> {
  const rows = await database.rows<OpenSlot>(listOpenSlotsSql, {
    roles: signer.kind === "person" ? signer.roles : [],
    after: cursor,
    limit: limit + 1,
  });
  const slots = rows.slice(0, limit);
  return { slots, next: (rows.length > limit && slots.at(-1)?.request) || null };
}

export async function readSheet(database: Database, requestId: unknown): Promise<SigningSheet> {
  const id = idSchema.safeParse(requestId).data;
  const [sheet] = await database.rows<SigningSheet>(readSheetSql, { id });
  if (!sheet) throw new Problem("signature.unknown-request", {}, { status: 404 });
  return sheet;
}
