import { may, type Actor } from "@/lib/kernel/actor";

export const topics = ["security", "quality"] as const;
export type Topic = (typeof topics)[number];

/** The topics whose alerts this person sees and may acknowledge. */
export function topicsOf(actor: Pick<Actor, "rights">): Topic[] {
  return topics.filter((topic) => may(actor, `alerts.${topic}`));
}
