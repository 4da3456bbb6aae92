import { useEffect, useMemo, useState } from "react";
import { useLocale } from "use-intl";
import { dayMs, hourMs, minuteMs, secondMs, type CalendarDate } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import type { Quantity } from "@/lib/kernel/quantity";

export interface Format {
  /** Every digit, in the reader's notation. A quantity that was never recorded shows as a dash. */
  quantity(quantity: Quantity | null, unit?: string | null): string;
  date(date: CalendarDate): string;
  time(time: string | number): string;
  /** With seconds and time zone, as signatures and audit entries need. */
  exactTime(time: string): string;
  /** "5 min", from a length of time. */
  duration(ms: number): string;
  decimalMark: string;
}

const durationUnits = [
  ["day", dayMs],
  ["hour", hourMs],
  ["minute", minuteMs],
  ["second", secondMs],
] as const;

let isForFile = false;

/** While `make` runs, quantities, dates and times are written for a spreadsheet, not a reader. */
export function formattedForFile<Made>(make: () => Made): Made {
  isForFile = true;
  try {
    return make();
  } finally {
    isForFile = false;
  }
}

export function useFormat(): Format {
  const locale = useLocale();
  return useMemo(() => {
    const numbers = new Intl.NumberFormat(locale, {
      maximumFractionDigits: limits.quantityDecimals,
    });
    const dates = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
    const times = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
    const exactTimes = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "long" });
    return {
      quantity(quantity, unit) {
        if (quantity === null) return "–";
        // Given a string, Intl formats the exact decimal.
        const digits = isForFile ? quantity : numbers.format(quantity as `${number}`);
        return unit ? `${digits}\u00a0${unit}` : digits;
      },
      date: (date) => (isForFile ? date : dates.format(new Date(`${date}T00:00:00Z`))),
      time: (time) => (isForFile ? new Date(time).toISOString() : times.format(new Date(time))),
      exactTime: (time) => exactTimes.format(new Date(time)),
      duration(ms) {
        const [unit, size] = durationUnits.find(([, each]) => ms >= each) ?? ["second", secondMs];
        const whole = Math.max(0, Math.floor(ms / size));
        return new Intl.NumberFormat(locale, { style: "unit", unit }).format(whole);
      },
      decimalMark: numbers.format(1.5).charAt(1),
    };
  }, [locale]);
}

/** The time, refreshed often enough for an age on screen. */
export function useNow(everyMs = 5 * secondMs): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return now;
}
