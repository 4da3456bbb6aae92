import type { Queries } from "@/lib/db/database";
import type { Submission } from "@/lib/engine/submission";
import type { Actor } from "@/lib/kernel/actor";
import readItems from "./sql/read-items.sql";

export interface KeptItem {
  id: string;
  type: string;
  version: number;
  input: unknown;
  proof: unknown;
  flags: string[] | null;
  authorId: string;
  authorName: string;
  deviceId: string | null;
  clockOffsetMs: number | null;
  deviceTime: string | null;
  occurredAt: string;
  replaces: string | null;
  waitsFor: string[];
}

/** The open ones among these items and all that wait for them, each after those that it needs. */
export async function withDependants(database: Queries, ids: string[]): Promise<KeptItem[]> {
  const items = await database.rows<KeptItem>(readItems, { ids });
  const unplaced = new Map(items.map((item) => [item.id, item]));
  const inTurn: KeptItem[] = [];
  function place(id: string): void {
    const item = unplaced.get(id);
    if (!item) return;
    unplaced.delete(id);
    item.waitsFor.forEach(place);
    inTurn.push(item);
  }
  for (const { id } of items) place(id);
  return inTurn;
}

/** The item as it was sent, in its author's name, to be run with the rights of `actor`. */
export function resumed(item: KeptItem, actor: Actor): Submission {
  const { id, type, version, input, proof, occurredAt, deviceId } = item;
  return {
    ...{ id, type, version, input, proof, occurredAt },
    resumes: true,
    author: { ...actor, id: item.authorId, name: item.authorName },
    device:
      deviceId === null ? undefined : { id: deviceId, clockOffsetMs: item.clockOffsetMs ?? 0 },
    deviceTime: item.deviceTime ?? undefined,
    flags: item.flags ?? undefined,
    replaces: item.replaces ?? undefined,
  };
}
