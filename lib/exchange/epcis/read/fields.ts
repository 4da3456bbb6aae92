import { timeSchema } from "@/lib/kernel/dates";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { nameSchema, storable } from "@/lib/kernel/names";
import { Decimal } from "@/lib/kernel/quantity";

export type Fields = Record<string, unknown>;

export const ownNamespace = "urn:lotline:epcis:";

export const lotLists = /^(epcList|childEPCs|(in|out)putEPCList|\w*[qQ]uantityList)$/;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function shown(value: unknown): string {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return storable(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

const isAbsent = (value: unknown): boolean => value == null || value === "";

/** Refuses the event: the field is missing, or its value is not what `code` says. */
export function refuse(code: string, field: string, value: unknown): never {
  if (isAbsent(value)) throw new Problem("epcis.missing", { field });
  throw new Problem(`epcis.${code}`, { field, value: shown(value) });
}

export function optional<Value>(
  read: (value: unknown, field: string) => Value,
  fields: Fields,
  field: string,
): Value | undefined {
  return isAbsent(fields[field]) ? undefined : read(fields[field], field);
}

export function listOf(fields: Fields, field: string): unknown[] {
  const value = fields[field] ?? [];
  return Array.isArray(value) ? value : refuse("not-list", field, value);
}

export function readIdentifier(value: unknown, field: string): string {
  const text = typeof value === "string" ? value.trim().normalize("NFC") : "";
  const isSound = text !== "" && text.length <= limits.textLength && !/[\p{Cc}\p{Cs}]/u.test(text);
  return isSound ? text : refuse("identifier", field, value);
}

export function readName(value: unknown, field: string): string {
  return nameSchema.safeParse(value).data ?? refuse("name", field, value);
}

/** In UTC, to the millisecond. XML allows a time without a zone, which is then the event's own. */
export function readTime({ eventTime, eventTimeZoneOffset: offset }: Fields): string {
  const given = (typeof eventTime === "string" ? eventTime.trim().toUpperCase() : "")
    .replace(" ", "T")
    .replace(/([+-]\d\d)(\d\d)$/, "$1:$2");
  const isLocal = !/(Z|[+-]\d\d:\d\d)$/.test(given) && typeof offset === "string";
  const time = timeSchema.safeParse(isLocal ? given + offset : given).data;
  const inUtc = time && timeSchema.safeParse(new Date(time).toJSON()).data;
  return inUtc || refuse("time", "eventTime", eventTime);
}

const number = /^\+?((?:\d{1,40}(?:\.\d{0,60})?|\.\d{1,60})(?:e[+-]?\d{1,3})?)$/i;

export function readQuantity(value: unknown, field: string): { text: string; isExact: boolean } {
  const digits = typeof value === "string" ? number.exec(value.trim())?.[1] : undefined;
  const exact = Decimal(digits ?? refuse("quantity", field, value));
  const rounded = exact.round(limits.quantityDecimals);
  if (rounded.e >= limits.quantityDigits) refuse("quantity", field, value);
  return { text: rounded.toFixed(), isExact: rounded.eq(exact) };
}
