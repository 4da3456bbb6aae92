import { useLocale, useTranslations } from "use-intl";
import type { Timer } from "@/lib/features/schedules/schemas";

export const allWeekdays = [1, 2, 3, 4, 5, 6, 7];

export function weekdayName(day: number, locale: string): string {
  // 1 January 2024 was a Monday.
  const date = Date.UTC(2024, 0, day);
  return new Intl.DateTimeFormat(locale, { weekday: "short", timeZone: "UTC" }).format(date);
}

/** Says when a timer fires. */
export function useRuleText(): (timer: Timer) => string {
  const t = useTranslations("schedules.rule");
  const locale = useLocale();
  return ({ rule, timeZone }) => {
    if (rule.kind === "once") return t("once");
    if (rule.kind !== "daily") {
      const { amount, unit } = rule;
      const style = { style: "unit", unit: unit.slice(0, -1), unitDisplay: "long" } as const;
      return t(rule.kind, { length: new Intl.NumberFormat(locale, style).format(amount) });
    }
    const clock = new Intl.DateTimeFormat(locale, { timeStyle: "short", timeZone: "UTC" });
    const values = { time: clock.format(new Date(`2024-01-01T${rule.time}Z`)), timeZone };
    const days = allWeekdays.filter((day) => rule.weekdays?.includes(day) ?? true);
    if (days.length === allWeekdays.length) return t("daily", values);
    return t("weekdays", {
      ...values,
      days: days.map((day) => weekdayName(day, locale)).join(", "),
    });
  };
}
