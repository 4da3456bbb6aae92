import { z } from "zod";

/** A calendar date, `2026-12-31`. It has no time zone, so it is never passed through `Date`. */
export type CalendarDate = string;

export const dateSchema = z.iso
  .date("expected a date such as 2026-12-31")
  .refine((date) => date >= "0001", "expected a year after 0");

export const timeSchema = z.iso
  .datetime({ offset: true, error: "expected a time such as 2026-12-31T08:00:00Z" })
  .refine((time) => time >= "0002", "expected a year after 1");

export const secondMs = 1_000;
export const minuteMs = 60 * secondMs;
export const hourMs = 60 * minuteMs;
export const dayMs = 24 * hourMs;

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}
