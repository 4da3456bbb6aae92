import { dateFrom, quantityFrom, type Meaning, type ScanError } from "./meaning";
import type { PatternMatches } from "./patterns";

/** The keys that fill a field on a screen. */
export const fillingKeys = ["material", "lot", "serial", "sscc", "quantity", "expiry"] as const;

/** Nothing is filled from a scan that the patterns read only in part, or in two ways. */
export function patternMeaning({
  values,
  matched,
  unmatched,
}: PatternMatches): Meaning | ScanError {
  if (unmatched !== "") return { code: "barcode.left-over", values: { text: unmatched } };
  const meaning: Meaning = { source: "patterns", name: [...matched].join(", ") };
  for (const key of fillingKeys) {
    const [value, other] = new Set(values.get(key));
    if (value === undefined) continue;
    if (other !== undefined) return { code: "barcode.two-values", values: { key, value, other } };
    const unreadable = { code: "barcode.bad-value", values: { key, value } };
    if (key === "expiry") {
      meaning.expires =
        dateFrom(value, "YYMMDD") ?? dateFrom(value, "YYYYMMDD") ?? dateFrom(value, "YYYY-MM-DD");
      if (!meaning.expires) return unreadable;
    } else if (key === "quantity") {
      const quantity = quantityFrom(value);
      if (!quantity) return unreadable;
      meaning.amounts = [{ quantity }];
    } else meaning[key] = value;
  }
  return meaning;
}
