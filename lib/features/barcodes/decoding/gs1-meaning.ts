import { gs1Date } from "../gs1/dates";
import type { Gs1Field } from "../gs1/reading";
import { quantityFrom, type Meaning } from "./meaning";

/** Net measures that have a supplied unit, by the first three digits of their identifier. */
const measureUnits: Record<string, string> = {
  310: "kg",
  311: "m",
  314: "m2",
  315: "L",
  316: "m3",
  320: "lb",
  321: "in",
  322: "ft",
  351: "ft2",
  361: "gal",
};

const isDate = (ai: string): boolean => /^(1[1-7]|4326|7006|7250)$/.test(ai);
const isMeasure = (ai: string): boolean => /^3[1-6]/.test(ai);

/** A field as people read it: a date as a date, and a measure with its decimal point. */
export function plainValue({ ai, value }: Gs1Field): string {
  if (isDate(ai)) return gs1Date(value) ?? value;
  return isMeasure(ai) ? (quantityFrom(value, Number(ai[3])) ?? "0") : value;
}

export function unitOf(ai: string): string | undefined {
  return ai === "30" ? "ea" : measureUnits[ai.slice(0, 3)];
}

export function gs1Meaning(fields: Gs1Field[], source: "gs1" | "mended"): Meaning {
  const first = (...wanted: string[]): string | undefined =>
    wanted.map((ai) => fields.find((field) => field.ai === ai)?.value).find(Boolean);
  const amounts = fields.flatMap((field) => {
    const [unit, quantity] = [unitOf(field.ai), quantityFrom(plainValue(field))];
    return unit && quantity ? [{ quantity, unit }] : [];
  });
  return {
    source,
    fields,
    gtin: first("01", "02", "03"),
    lot: first("10"),
    serial: first("21"),
    sscc: first("00"),
    expires: gs1Date(first("17", "7003", "15")?.slice(0, 6) ?? ""),
    amounts,
    items: quantityFrom(first("37") ?? ""),
  };
}
