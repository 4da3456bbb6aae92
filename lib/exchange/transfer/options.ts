import iconv from "iconv-lite";
import { z } from "zod";
import { repeatable } from "@/lib/http/query";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import { dateOrders, decimalMarks } from "../tables/table";

export const encodingSchema = z
  .string()
  .refine(iconv.encodingExists, "Give a name such as utf-8, windows-1250 or shift_jis");

export const zoneSchema = z.string().transform((timeZone, context) => {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    context.addIssue("Give a name such as Europe/Berlin");
    return z.NEVER;
  }
});

/** Entries such as `input_lot=batch+part`. */
export const mapSchema = repeatable(textSchema).transform((entries, context) => {
  const map = new Map<string, string>();
  for (const entry of entries) {
    const [, name, columns] = /^([^=]+)=(.*)$/s.exec(entry) ?? [];
    const field = name?.trim();
    if (!field || columns === undefined) context.addIssue("Write it as FIELD=COLUMN");
    else if (map.has(field)) context.addIssue(`${field} is mapped twice`);
    else map.set(field, columns);
  }
  return Object.fromEntries(map);
});

export const importQuery = z.strictObject({
  /** What messages call a file that is sent as the whole body. */
  name: nameSchema.optional(),
  kind: nameSchema.optional(),
  map: mapSchema.optional(),
  dryRun: z.stringbool().optional(),
  sheet: nameSchema.optional(),
  encoding: encodingSchema.optional(),
  decimal: z.enum(decimalMarks).optional(),
  dateOrder: z.enum(dateOrders).optional(),
  timeZone: zoneSchema.optional(),
});
