import { z } from "zod";
import { may, type Actor } from "@/lib/kernel/actor";

export const topics = ["security", "quality"] as const;
export type Topic = (typeof topics)[number];

/** The topics whose alerts this person sees and may acknowledge. */
export function topicsOf(actor: Pick<Actor, "rights">): Topic[] {
  return topics.filter((topic) => may(actor, `alerts.${topic}`));
}

export const alertIdSchema = z.string().regex(/^\d{1,15}$/, "expected an alert's number");

const addressesSchema = z
  .array(
    z
      .string()
      .trim()
      .max(254)
      .pipe(z.email({ pattern: z.regexes.html5Email, error: "is not a mail address" })),
  )
  .max(50);

export const recipientsSchema = z.strictObject({
  security: addressesSchema,
  quality: addressesSchema,
});
export type Recipients = z.output<typeof recipientsSchema>;

export interface Alert {
  id: string;
  topic: Topic;
  kind: string;
  subject: string;
  text: string;
  times: number;
  raisedAt: string;
  repeatedAt: string;
  acknowledged: { by: string; at: string; note: string } | null;
}

export interface AlertPage {
  alerts: Alert[];
  /** How many of the caller's alerts are open, on all pages. */
  open: number;
  next: string | null;
}
