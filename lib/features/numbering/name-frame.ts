import { dayMs } from "@/lib/kernel/dates";
import type { NumberingRuleRow } from "./replica";

/** What stands before and after a rule's counter. */
export interface NameFrame {
  prefix: string;
  suffix: string;
}

/** Equals the database's `fn.format_moment`. Beside a week, the year is the week's own. */
export function formatMoment(format: string, moment: Date, timeZone: string): string {
  const local = new Date(`${moment.toLocaleString("sv-SE", { timeZone }).replace(" ", "T")}Z`);
  const dayOfYear = (date: Date): number =>
    Math.floor((+date - Date.UTC(date.getUTCFullYear(), 0, 0)) / dayMs);
  const thursday = new Date(+local + (4 - (local.getUTCDay() || 7)) * dayMs);
  const year = (format.includes("WW") ? thursday : local).getUTCFullYear();
  const values: Record<string, number> = {
    YYYY: year,
    YY: year % 100,
    MM: local.getUTCMonth() + 1,
    DDD: dayOfYear(local),
    DD: local.getUTCDate(),
    WW: Math.ceil(dayOfYear(thursday) / 7),
    HH: local.getUTCHours(),
    mm: local.getUTCMinutes(),
    ss: local.getUTCSeconds(),
  };
  return format.replace(/YYYY|YY|MM|DDD|DD|WW|HH|mm|ss/g, (token) =>
    String(values[token]).padStart(token.length, "0"),
  );
}

export function nameFrame(
  { parts, timeZone }: Pick<NumberingRuleRow, "parts" | "timeZone">,
  fields: Partial<Record<string, string>>,
  now: Date,
): NameFrame {
  const pieces = parts.map((part) => {
    if (part.kind === "constant") return part.text;
    if (part.kind === "timestamp") return formatMoment(part.format, now, timeZone ?? "UTC");
    return part.kind === "field" ? (fields[part.field] ?? "") : "";
  });
  const counter = parts.findIndex(({ kind }) => kind === "counter");
  return { prefix: pieces.slice(0, counter).join(""), suffix: pieces.slice(counter).join("") };
}
