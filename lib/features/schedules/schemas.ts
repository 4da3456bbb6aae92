import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { isTimeZone, timeSchema } from "@/lib/kernel/dates";
import { idSchema, nameSchema } from "@/lib/kernel/names";

export const delayUnits = ["seconds", "minutes", "hours", "days"] as const;
export const intervalUnits = ["minutes", "hours"] as const;

const amountSchema = z
  .int("expected a whole number")
  .min(1, "must be at least 1")
  .max(limits.timerAmount, `is more than the limit of ${limits.timerAmount}`);

const localTimeSchema = z.iso
  .datetime({ local: true })
  .refine((time) => time >= "0002" && !time.endsWith("Z"));

export const ruleSchema = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("once"),
    /** Without an offset, it is a time in the timer's zone. */
    at: z
      .union([timeSchema, localTimeSchema], "expected a time such as 2026-12-31T08:00")
      .refine((time) => time < "9999", "expected a year before 9999"),
  }),
  z.strictObject({ kind: z.literal("delay"), amount: amountSchema, unit: z.enum(delayUnits) }),
  z.strictObject({
    kind: z.literal("interval"),
    amount: amountSchema,
    unit: z.enum(intervalUnits),
  }),
  z.strictObject({
    kind: z.literal("daily"),
    time: z.iso.time({ precision: -1, error: "expected a time of day such as 06:00" }),
    /** Monday is 1 and Sunday is 7. Without it, every day. */
    weekdays: z.array(z.int().min(1).max(7)).min(1, "needs at least one day").max(7).optional(),
  }),
]);
export type Rule = z.output<typeof ruleSchema>;

export const timerInput = z.strictObject({
  name: nameSchema,
  command: z.strictObject({
    type: nameSchema,
    version: z.int32().min(1).default(1),
    input: z.unknown(),
  }),
  rule: ruleSchema,
  timeZone: nameSchema.refine(isTimeZone, "expected a zone such as Europe/Berlin").default("UTC"),
});

/** `id` is that of the command which sets the timer, so the request can safely be sent again. */
export const timerRequest = timerInput.extend({ id: idSchema.optional() });

export interface TimerOutcome {
  dueAt: string;
  firedAt: string;
  commandId: string;
  status: "applied" | "refused" | "failed";
  code: string | null;
  message: string;
}

export interface Timer {
  id: string;
  name: string;
  command: { type: string; version: number; name: string };
  rule: Rule;
  timeZone: string;
  state: "active" | "finished" | "cancelled";
  nextAt: string | null;
  creator: string;
  /** How often it has fired, and how many of those were not applied. */
  fired: number;
  notApplied: number;
  /** Newest first. */
  outcomes: TimerOutcome[];
}

export interface TimerDetail extends Timer {
  input: unknown;
}

export interface TimerPage {
  timers: Timer[];
  /** The `before` of the next page. */
  next: number | null;
}
