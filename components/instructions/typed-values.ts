import { isNumeric, type FieldType, type Value } from "@/lib/features/instructions/schemas";
import { minuteMs } from "@/lib/kernel/dates";

/** What a control holds, from a stored value. */
export function toTyped(type: FieldType, value: Value | undefined, decimalMark: string): string {
  const text = String(value ?? "");
  if (isNumeric({ type })) return text.replace(".", decimalMark);
  if (type !== "datetime" || !text) return text;
  const time = new Date(text);
  const local = new Date(+time - time.getTimezoneOffset() * minuteMs);
  return local.toISOString().replace(/(:00)?\.000Z$|Z$/, "");
}

/** Text that no number or time field takes, for what was typed and cannot be read. */
const unreadable = "?";

/** Only the reader's own decimal mark is taken, so that "1,234" is never read as a fraction. */
export function toDecimal(typed: string, decimalMark: string): string | undefined {
  const text = typed.trim();
  if (!text) return undefined;
  if (decimalMark !== "." && text.includes(".")) return unreadable;
  return text
    .replace(decimalMark, ".")
    .replace(/^(-?)\.(?=\d)/, "$10.")
    .replace(/^(-?\d+)\.$/, "$1");
}

/** Undefined where nothing was entered. */
export function toValue(type: FieldType, typed: string, decimalMark: string): Value | undefined {
  const text = typed.trim();
  if (!text) return undefined;
  if (isNumeric({ type })) return toDecimal(text, decimalMark);
  if (type === "checkbox") return text === "true";
  if (type === "datetime") return new Date(text).toJSON() ?? unreadable;
  return text;
}
