import type { CalendarDate } from "@/lib/kernel/dates";
import type { MessageValues } from "@/lib/kernel/errors";
import { Decimal, positiveQuantitySchema, type Quantity } from "@/lib/kernel/quantity";
import { gs1Date } from "../gs1/dates";
import type { Gs1Field } from "../gs1/reading";
import type { DateFormat } from "../schemas";

/** One way to understand a scan. */
export interface Meaning {
  /** `mended` is GS1 data as it would read with a lost separator put back. */
  source: "gs1" | "mended" | "rule" | "patterns";
  /** Of the rule, or of the patterns that matched. */
  name?: string;
  fields?: Gs1Field[];
  gtin?: string;
  /** A material's code or GTIN, as a rule or pattern read it. */
  material?: string;
  lot?: string;
  serial?: string;
  sscc?: string;
  expires?: CalendarDate;
  /** Without a unit, an amount is in the material's own. */
  amounts?: { quantity: Quantity; unit?: string }[];
  /** How many items of the GTIN a pallet holds. */
  items?: Quantity;
}

/** Its words are at `errors.<code>`. */
export interface ScanError {
  code: string;
  values: MessageValues;
}

/** A number above zero, whose last `decimals` digits are decimals unless it has a point. */
export function quantityFrom(text: string, decimals = 0): Quantity | undefined {
  if (!/^\d{1,30}(\.\d{1,30})?$/.test(text)) return undefined;
  const quantity = Decimal(text.includes(".") ? text : `${text}e-${decimals}`).toFixed();
  return positiveQuantitySchema.safeParse(quantity).success ? quantity : undefined;
}

export function dateFrom(text: string, format: DateFormat): CalendarDate | undefined {
  if (text.replace(/\d/g, "9") !== format.replace(/\w/g, "9")) return undefined;
  const digitsOf = (letter: string): string =>
    text.slice(format.indexOf(letter), format.lastIndexOf(letter) + 1);
  return gs1Date(digitsOf("Y") + digitsOf("M") + digitsOf("D"));
}
