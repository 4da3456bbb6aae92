import type { OutboxEntry, Storage } from "./storage";

/** The commands in review that this author may correct: their own, with no correction on its way. */
export async function correctable({ outbox }: Storage, authorId: string): Promise<OutboxEntry[]> {
  const inReview = await outbox.where("state").anyOf("in-review", "waiting").sortBy("position");
  const own = inReview.filter(({ author }) => author.id === authorId);
  const ids = own.map(({ id }) => id);
  const corrected = new Set(await outbox.where("replaces").anyOf(ids).keys());
  return own.filter(({ id }) => !corrected.has(id));
}
