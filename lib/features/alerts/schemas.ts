import { z } from "zod";
import type { Topic } from "./topics";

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
