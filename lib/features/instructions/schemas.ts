import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { compare, signedDecimalSchema, trimmed, type Quantity } from "@/lib/kernel/quantity";

export const fieldTypes = [
  "number",
  "checkbox",
  "choice",
  "datetime",
  "text",
  "scan",
  "formula",
] as const;
export type FieldType = (typeof fieldTypes)[number];

/** Each one after `flag` also needs a comment. */
export const breachRules = ["flag", "comment", "signature", "non-conformance"] as const;
export type BreachRule = (typeof breachRules)[number];

export type Value = string | boolean;

export interface Bounds {
  low?: Quantity;
  high?: Quantity;
  target?: Quantity;
}

export interface Field extends Bounds {
  key: string;
  label: string;
  type: FieldType;
  required: boolean;
  onBreach: BreachRule;
  unit?: string;
  expected?: Value;
  choices?: string[];
  formula?: string;
  /** How many a formula shows. Its limits are checked on the unrounded value. */
  decimals?: number;
}

/** In postfix order: a decimal, `@` and a field's key, or an operator. */
export interface Formula {
  key: string;
  program: string[];
}

/** With no fields it is an acknowledgement, and with any a data form. */
export interface Item {
  /** From 1, counted through all sections. */
  number: number;
  text: string;
  required: boolean;
  picture?: string;
  /** The code of the scenario that must be signed before it counts as confirmed. */
  scenario?: string;
  fields: Field[];
  /** Each comes after those that it reads. */
  formulas: Formula[];
}

export interface Instruction {
  code: string;
  version: number;
  name: string;
  sections: { title: string; items: Item[] }[];
}

export interface Breach extends Pick<Field, "low" | "high" | "expected"> {
  field: string;
  rule: BreachRule;
}

interface Act {
  by: string;
  time: string;
}

export interface Entry extends Act {
  item: number;
  /** 1 for the confirmation, and one more for each correction. */
  revision: number;
  values: Record<string, Value>;
  breaches: Breach[];
  comment: string | null;
  reason: string | null;
}

export interface RunLimits extends Act, Bounds {
  item: number;
  field: string;
  reason: string;
}

/** One run's copy of an instruction. Its lists are oldest first, and only ever grow. */
export interface RunCopy {
  run: string;
  code: string;
  version: number;
  position: number;
  limits: RunLimits[];
  entries: Entry[];
  aborted: (Act & { reason: string }) | null;
}

export type InstructionRecord = RunCopy & Instruction;

export function isNumeric({ type }: { type: FieldType }): boolean {
  return type === "number" || type === "formula";
}

const reservedWords = ["true", "false", "null", "this", "constructor"];

export const keySchema = z
  .string()
  .regex(/^[a-z][a-z0-9_]{0,39}$/, "must be up to 40 of a-z, 0-9 and _, starting with a letter")
  .refine((key) => !reservedWords.includes(key), "is a reserved word");

const boundSchema = signedDecimalSchema.transform(trimmed).optional();
export const boundFields = { low: boundSchema, high: boundSchema, target: boundSchema };

export function checkBounds({ low, high, target }: Bounds, context: z.RefinementCtx): void {
  if (context.issues.length > 0) return;
  const isAbove = (a?: Quantity, b?: Quantity): boolean => !!a && !!b && compare(a, b) > 0;
  if (isAbove(low, high)) {
    context.addIssue({ code: "custom", path: ["high"], message: "is below the low limit" });
  } else if (isAbove(low, target) || isAbove(target, high)) {
    context.addIssue({ code: "custom", path: ["target"], message: "is outside the limits" });
  }
}

export const valueSchema = z.union([textSchema, z.boolean()], {
  error: 'expected true, false or a string that is not empty, with numbers written as "12.5"',
});

const copyFields = {
  run: idSchema,
  instruction: nameSchema,
  /** The version that the sender worked from. */
  version: z.int32().min(1).optional(),
};
const itemFields = { ...copyFields, item: z.int32().min(1).max(limits.itemsPerInstruction) };
const { fieldsPerItem } = limits;

export const confirmInput = z.strictObject({
  ...itemFields,
  values: z
    .record(keySchema, valueSchema)
    .refine((all) => Object.keys(all).length <= fieldsPerItem, `has over ${fieldsPerItem} fields`)
    .default({}),
  comment: textSchema.optional(),
});
export type ConfirmInput = z.output<typeof confirmInput>;

export const correctInput = confirmInput.extend({
  reason: textSchema,
  /** The revision that the sender saw. Without it, the latest is corrected. */
  replaces: z.int32().min(1).optional(),
});
export type CorrectInput = z.output<typeof correctInput>;

export const abortInput = z.strictObject({ ...copyFields, reason: textSchema });

export const runLimitsInput = z
  .strictObject({ ...itemFields, field: keySchema, ...boundFields, reason: textSchema })
  .superRefine(checkBounds);
