import { z } from "zod";
import { secondMs, timeSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { fold, idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { signedDecimalSchema, trimmed } from "@/lib/kernel/quantity";
import { versionSchema } from "../master-data/schemas";

export const recordKinds = ["lot", "run", "material", "equipment", "person", "order"] as const;
export type RecordKind = (typeof recordKinds)[number];

export const propertyTypes = ["decimal", "integer", "yes-no", "text", "date-time"] as const;
export type PropertyType = (typeof propertyTypes)[number];

/** The characters of a filter's test would make a filter on it ambiguous. */
const propertyNameSchema = nameSchema.regex(/^[^=!<>]+$/, "must not contain = ! < or >");

export const propertyInput = z.strictObject({
  kind: z.enum(recordKinds),
  name: propertyNameSchema,
  type: z.enum(propertyTypes),
  unit: nameSchema.nullable().default(null),
  appliesTo: z.array(nameSchema).max(limits.pageRows).default([]),
  visible: z.boolean().default(true),
  required: z.boolean().default(false),
  retired: z.boolean().default(false),
  version: versionSchema,
});
export type Property = Omit<z.output<typeof propertyInput>, "version"> & { version: number };

/** By name. Numbers and times are strings, like quantities, and null clears a value. */
export const valuesSchema = z
  .record(nameSchema, z.union([textSchema, z.boolean().transform(String)]).nullable())
  .refine(
    (values) => Object.keys(values).length <= limits.propertiesPerRecord,
    `has more than the limit of ${limits.propertiesPerRecord}`,
  )
  .refine(
    (values) => new Set(Object.keys(values).map(fold)).size === Object.keys(values).length,
    "names a property twice",
  );
export type PropertyValues = Record<string, string | null>;

export const setInput = z
  .strictObject({
    kind: z.enum(recordKinds),
    /** A lot's name or id, a code, a path, a login, or a run's id. */
    record: textSchema,
    /** On a run: sets lot properties for its outputs of this material. */
    material: nameSchema.optional(),
    /** With a material: only for the serial that has, or will have, this id. */
    serial: idSchema.optional(),
    values: valuesSchema,
    reason: textSchema.optional(),
  })
  .refine(({ kind, material }) => kind === "run" || material === undefined, {
    path: ["material"],
    message: "is only for a run",
  })
  .refine(({ material, serial }) => serial === undefined || material !== undefined, {
    path: ["material"],
    message: "is required for a serial",
  });

/** Every type that a text can be read as, and the number that it then stands for. */
export function readings(text: string | null): { types: PropertyType[]; amount: string | null } {
  if (text === "true" || text === "false") return { types: ["text", "yes-no"], amount: null };
  if (timeSchema.safeParse(text).success) {
    return { types: ["text", "date-time"], amount: String(Date.parse(text ?? "") / secondMs) };
  }
  const number = signedDecimalSchema.safeParse(text).data;
  if (number === undefined) return { types: ["text"], amount: null };
  const amount = trimmed(number);
  return {
    types: amount.includes(".") ? ["text", "decimal"] : ["text", "decimal", "integer"],
    amount,
  };
}

export const conditionTests = ["=", "!=", "<", "<=", ">", ">="] as const;

/** `Size.Width>=5`. */
export const conditionSchema = textSchema.transform((condition, context) => {
  const [, name, test, text] = condition.match(/^([^=!<>]+)(!=|<=|>=|=|<|>)(.+)$/) ?? [];
  if (name && test && text) {
    return { name: name.trim(), test, text: text.trim(), amount: readings(text.trim()).amount };
  }
  context.addIssue({ code: "custom", message: "expected a condition such as Size.Width>=5" });
  return z.NEVER;
});
export type Condition = z.output<typeof conditionSchema>;

export interface RecordValue extends Pick<
  Property,
  "name" | "type" | "unit" | "required" | "retired"
> {
  value: string | null;
}
