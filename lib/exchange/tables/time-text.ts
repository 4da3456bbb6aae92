import { timeSchema } from "@/lib/kernel/dates";
import type { DateOrder } from "./table";

const months =
  "january february march april may june july august september october november december".split(
    " ",
  );
const weekday = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const clock =
  /(?:,?\s+(?:at )?|(?<=\d)t)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt)?(?:([+-]\d\d):?(\d\d)?)?$/;
const longestCell = 100;
/** A two-digit year from this one on is in the last century. */
const pivotYear = 69;

const padded = (value: string | number): string => String(value).padStart(2, "0");

/** A date with or without a time as ISO text, which has an offset only if the cell gives one. */
export function parseTime(cell: string, order: DateOrder): string | null {
  if (cell.length > longestCell) return null;
  const text = cell.toLowerCase().replace(weekday, "");
  const parts = clock.exec(text);
  const date = parseDate(text.slice(0, parts?.index), order);
  const [
    ,
    hours = "0",
    minutes = "00",
    seconds = "00",
    fraction = "",
    half,
    utc,
    shift,
    shiftMinutes = "00",
  ] = parts ?? [];
  if (half && Number(hours) > 12) return null;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : hours;
  const subsecond = `.${fraction}`.replace(/\.?0*$/, "");
  const local = `${date}T${padded(hour)}:${minutes}:${seconds}${subsecond}`;
  const offset = shift ? `${shift}:${shiftMinutes}` : utc && "Z";
  return timeSchema.safeParse(local + (offset ?? "Z")).success ? local + (offset ?? "") : null;
}

function parseDate(text: string, order: DateOrder): string | null {
  const parts =
    /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ??
    text
      .replace(/(?<=\d)(?:st|nd|rd|th)\b/, "")
      .split(/[\s,./-]+/)
      .filter(Boolean);
  const [first = "", second = "", third = ""] = parts;
  if (parts.length !== 3) return null;

  if (/^\d{4}$/.test(first)) return isoDate(first, second, third);
  if (monthNumber(first)) return isoDate(third, first, second);
  if (monthNumber(second) && (order !== "ymd" || third.length === 4))
    return isoDate(third, second, first);
  if (order === "ymd") return isoDate(first, second, third);
  return order === "dmy" ? isoDate(third, second, first) : isoDate(third, first, second);
}

function monthNumber(word: string): number {
  return word.length < 3 ? 0 : months.findIndex((month) => month.startsWith(word)) + 1;
}

function isoDate(year: string, month: string, day: string): string {
  const century = year.length !== 2 ? "" : Number(year) >= pivotYear ? "19" : "20";
  return `${century}${year}-${padded(monthNumber(month) || month)}-${padded(day)}`;
}
