import type { Plant } from "@/lib/engine/plant";
import type { Submission } from "@/lib/engine/submission";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import { deviceGate } from "../devices/gate";
import type { Job } from "../feature";
import { resumed, withDependants, type KeptItem } from "./resume";
import dueItems from "./sql/due-items.sql";
import unheldLots from "./sql/unheld-lots.sql";

/** Each item in its author's name and with their present rights: none, if they have been revoked. */
async function asAuthors(plant: Plant, items: KeptItem[]): Promise<Submission[]> {
  const ids = [...new Set(items.map(({ authorId }) => authorId))];
  const authors = await deviceGate.findAuthors(plant, ids);
  const nobody: Actor = { ...consoleActor, roles: [], rights: [] };
  return items.map((item) => resumed(item, authors.get(item.authorId)?.actor ?? nobody));
}

/** A hold that also names a lot which is missing or gone still stops the others at once. */
async function holdWhatExists(plant: Plant): Promise<void> {
  type Wanted = { id: string; item: string; reason: string; lots: string[] };
  for (const { id, item, reason, lots } of await plant.database.rows<Wanted>(unheldLots)) {
    const [original] = await asAuthors(plant, await withDependants(plant.database, [item]));
    if (original?.id !== item) continue;
    const { type, author, occurredAt } = original;
    const input = { lots: lots.map((lot) => ({ id: lot })), reason };
    await plant.engine.submit([{ id, type, input, author, occurredAt }], { actor: consoleActor });
  }
}

/** Tries again all that can now go through without a decision. Any number of servers may run it. */
export async function settleReview(plant: Plant): Promise<void> {
  let before = "";
  for (;;) {
    const due = (await plant.database.rows<{ id: string }>(dueItems)).map(({ id }) => id);
    if (due.length === 0 || due.join() === before) break;
    before = due.join();
    const items = await withDependants(plant.database, due);
    await plant.engine.submit(await asAuthors(plant, items), { actor: consoleActor });
  }
  await holdWhatExists(plant);
}

export const settleJob: Job = { name: "review", everyMs: 1_000, run: settleReview };
