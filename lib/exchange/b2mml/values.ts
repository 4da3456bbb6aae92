import { dateSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { Decimal, signedDecimalSchema } from "@/lib/kernel/quantity";

const longestValue = 100;
const numberPattern = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(e[+-]?\d{1,3})?$/i;
const timePattern = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[+-]\d\d:\d\d)?$/;

/** An XML Schema decimal or double, as an exact decimal. */
export function readNumber(text: string): string | undefined {
  const parts = text.length <= longestValue && numberPattern.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = "", exponent = ""] = parts;
  const number = Decimal(`${sign === "-" ? "-" : ""}0${whole}.${fraction}0${exponent}`);
  return signedDecimalSchema.safeParse(number.round(limits.quantityDecimals).toFixed()).data;
}

export function readYesNo(text: string): string | undefined {
  if (/^(true|1)$/i.test(text)) return "true";
  return /^(false|0)$/i.test(text) ? "false" : undefined;
}

export interface Time {
  /** As it is written, in the sender's own zone. */
  date: string;
  /** Read as UTC where there is no zone. */
  ms: number;
  hasZone: boolean;
}

export function readTime(text: string | undefined = ""): Time | undefined {
  const [, date = "", clock = "00:00", zone] = timePattern.exec(text.slice(0, longestValue)) ?? [];
  const ms = Date.parse(`${date}T${clock}${zone ?? "Z"}`);
  const isSound = dateSchema.safeParse(date).success && !Number.isNaN(ms);
  return isSound ? { date, ms, hasZone: zone !== undefined } : undefined;
}

/** Short enough to quote in a message. */
export function quoted(text: string): string {
  return text.length > limits.nameLength ? `${text.slice(0, limits.nameLength)}…` : text;
}
