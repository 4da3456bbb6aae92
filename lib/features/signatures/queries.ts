import type { Queries } from "@/lib/db/database";
import { may, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { idSchema } from "@/lib/kernel/names";
import type { OpenSlot, SignatureRequest, SigningSheet } from "./schemas";
import listOpenSlotsSql from "./sql/list-open-slots.sql";
import listRequestsSql from "./sql/list-requests.sql";
import readSheetSql from "./sql/read-sheet.sql";

export async function listOpenSlots(
  database: Queries,
  signer: Actor,
  { limit, cursor, own = false }: { limit: number; cursor?: string; own?: boolean },
): Promise<{ slots: OpenSlot[]; next: string | null }> {
  const rows = await database.rows<OpenSlot>(listOpenSlotsSql, {
    signer: signer.id,
    roles: signer.roles,
    own,
    after: cursor,
    limit: limit + 1,
  });
  const slots = rows.slice(0, limit);
  return { slots, next: (rows.length > limit && slots.at(-1)?.request) || null };
}

/** An action is shown to those who ask, sign or oversee it, and to those who could send it. */
export async function readSheet(
  database: Queries,
  reader: Actor,
  requestId: unknown,
): Promise<SigningSheet> {
  const [found] = await database.rows<SigningSheet & { isParty: boolean; needs: string | null }>(
    readSheetSql,
    { id: idSchema.safeParse(requestId).data, reader: reader.id },
  );
  if (!found) throw new Problem("signature.unknown-request", {}, { status: 404 });
  const { isParty, needs, ...sheet } = found;
  const right = sheet.request.type === null ? "runs.read" : (needs ?? "signatures.oversee");
  if (isParty || may(reader, right) || may(reader, "signatures.oversee")) return sheet;
  throw new Problem("forbidden", { right }, { status: 403 });
}

/** The requests about a run or a lot, newest first, each with its signatures. */
export async function listRequests(
  database: Queries,
  { run, lot }: { run?: string; lot?: string },
): Promise<SignatureRequest[]> {
  const rows = await database.rows<{ request: SignatureRequest }>(listRequestsSql, { run, lot });
  return rows.map(({ request }) => request);
}
