import { dayMs } from "@/lib/kernel/dates";
import type { TypedCell } from "../table";

/** What a cell's number format says about its meaning. */
export type Look =
  | { is: "date"; isIso: boolean }
  | { is: "digits"; pattern: string; decimals: number }
  | { is: "number" };

const builtInDigits: Record<number, string> = { 1: "0", 2: "0.00" };
const builtInDates = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;
const longestFormat = 255;
/** A spreadsheet keeps no more digits of a number than this. */
const exactDigits = 15;

export function lookOf(id: number, custom: string | undefined): Look {
  if (custom === undefined && builtInDates.some(([first, last]) => id >= first && id <= last)) {
    return { is: "date", isIso: false };
  }
  const [code = ""] = (custom ?? builtInDigits[id] ?? "").slice(0, longestFormat).split(";");
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, "");
  const spelled = code.replace(/\\(.)|"([^"]*)"/g, "$1$2");
  if (/[dmyhs]/i.test(symbols)) return { is: "date", isIso: /^yyyy-mm-dd$/i.test(spelled) };
  const [, pattern, decimals = ""] = /^([^#?.,%[_*]*0)(?:\.(0{1,20}))?$/.exec(spelled) ?? [];
  const isPlain = pattern !== undefined && !/e[+-]/i.test(symbols);
  return isPlain ? { is: "digits", pattern, decimals: decimals.length } : { is: "number" };
}

export function numericCell(number: number, look: Look | undefined, from1904: boolean): TypedCell {
  if (look?.is === "date") return { text: dateText(number, from1904), isRespelled: !look.isIso };
  // Past that many digits it is no longer the number that was typed, and is spelled to say so.
  if (Math.abs(number) >= 10 ** exactDigits) {
    return { text: number.toExponential(5).toUpperCase(), number };
  }
  const text = String(Number(number.toPrecision(exactDigits)));
  if (look?.is !== "digits" || number < 0) return { text, number };
  const fixed = number.toFixed(look.decimals);
  return { text: Number(fixed) === Number(text) ? inPattern(fixed, look.pattern) : text, number };
}

/** 99 under `0000` is `0099`, and under `L-000` it is `L-099`. */
function inPattern(fixed: string, pattern: string): string {
  const [whole = "", fraction] = fixed.split(".");
  const places = pattern.split("0").length - 1;
  const digits = whole.padStart(places, "0");
  let used = 0;
  const filled = pattern.replace(/0/g, () =>
    digits.slice(used, (used = used === 0 ? digits.length - places + 1 : used + 1)),
  );
  return fraction === undefined ? filled : `${filled}.${fraction}`;
}

const lastSerial = 2_958_465;

function dateText(serial: number, from1904: boolean): string {
  if (!(serial >= 0 && serial <= lastSerial - 1_462)) return `#${serial}`;
  // The usual count has a 29 February 1900, which never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 61 ? 31 : 30);
  const [date = "", clock = ""] = new Date(epoch + Math.round(serial * dayMs))
    .toISOString()
    .replace(/(?:\.000)?Z$/, "")
    .split("T");
  if (serial < 1) return clock;
  return clock === "00:00:00" ? date : `${date} ${clock}`;
}
