import { createHash } from "node:crypto";
import { Temporal } from "temporal-polyfill";
import { dayMs, hourMs, minuteMs, secondMs } from "@/lib/kernel/dates";
import type { Rule } from "./schemas";

const unitMs = { seconds: secondMs, minutes: minuteMs, hours: hourMs, days: dayMs };

/** When a timer that is set at `nowMs` first fires. */
export function firstOccurrence(rule: Rule, timeZone: string, nowMs: number): number {
  if (rule.kind === "daily") return nextLocalTime(rule, timeZone, nowMs);
  if (rule.kind !== "once") return nowMs + rule.amount * unitMs[rule.unit];
  const hasOffset = /(Z|[+-]\d\d:\d\d)$/.test(rule.at);
  if (hasOffset) return Date.parse(rule.at);
  return Temporal.PlainDateTime.from(rule.at).toZonedDateTime(timeZone).epochMilliseconds;
}

/** Counted from the occurrence before, never from the clock, so a late one skips none. */
export function nextOccurrence(rule: Rule, timeZone: string, previousMs: number): number | null {
  const isPeriodic = rule.kind === "interval" || rule.kind === "daily";
  return isPeriodic ? firstOccurrence(rule, timeZone, previousMs) : null;
}

/**
 * Each date has one occurrence. Temporal puts a time that the clock skips after the gap, and takes
 * the first of a time that it repeats.
 */
function nextLocalTime(
  { time, weekdays }: Extract<Rule, { kind: "daily" }>,
  timeZone: string,
  afterMs: number,
): number {
  const today = Temporal.Instant.fromEpochMilliseconds(afterMs)
    .toZonedDateTimeISO(timeZone)
    .toPlainDate();
  // A gap just before midnight can push yesterday's occurrence into today.
  for (let date = today.subtract({ days: 1 }); ; date = date.add({ days: 1 })) {
    if (weekdays && !weekdays.includes(date.dayOfWeek)) continue;
    const { epochMilliseconds } = date.toZonedDateTime({ timeZone, plainTime: time });
    if (epochMilliseconds > afterMs) return epochMilliseconds;
  }
}

/** The same on every server and after every restart, so the engine applies it only once. */
export function occurrenceId(timerId: string, dueMs: number): string {
  const hex = createHash("sha256").update(`${timerId} ${dueMs}`).digest("hex");
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");
}
