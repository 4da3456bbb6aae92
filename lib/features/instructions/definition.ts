import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import { versionSchema } from "../master-data/schemas";
import { BadFormula, compileFormulas } from "./formula/compile";
import { readingsOf } from "./readings";
import { boundFields, breachRules, checkBounds, keySchema, valueSchema } from "./schemas";
import type { Field, Instruction } from "./schemas";

const { itemsPerInstruction, formulaLength, quantityDecimals } = limits;
const { fieldsPerItem, choicesPerField, instructionsPerOperation } = limits;

function listOf<Schema extends z.ZodType>(schema: Schema, most: number): z.ZodArray<Schema> {
  return z.array(schema).max(most, `has more than the limit of ${most}`);
}

const common = {
  key: keySchema,
  label: nameSchema,
  required: z.boolean().default(true),
  onBreach: z.enum(breachRules).default("flag"),
};
const measured = { ...common, unit: nameSchema.optional(), ...boundFields };
const matched = { ...common, expected: valueSchema.optional() };

const fieldSchema = z
  .discriminatedUnion("type", [
    z.strictObject({ type: z.literal("number"), ...measured }).superRefine(checkBounds),
    z
      .strictObject({
        type: z.literal("formula"),
        ...measured,
        formula: textSchema.max(formulaLength, `is longer than ${formulaLength} characters`),
        decimals: z.int().min(0).max(quantityDecimals).default(2),
      })
      .superRefine(checkBounds),
    z.strictObject({
      type: z.literal("choice"),
      ...matched,
      choices: listOf(nameSchema, choicesPerField)
        .min(1, "needs at least one")
        .refine((choices) => new Set(choices).size === choices.length, "has one twice"),
    }),
    z.strictObject({ type: z.enum(["checkbox", "datetime", "text", "scan"]), ...matched }),
  ])
  .transform((field: Field, context): Field => {
    if (field.expected === undefined) return field;
    const expected = readingsOf(field.expected)[field.type];
    if (expected === undefined || field.choices?.includes(String(expected)) === false) {
      context.addIssue({ code: "custom", path: ["expected"], message: "does not fit the field" });
    }
    return { ...field, expected };
  });

const itemSchema = z
  .strictObject({
    text: textSchema,
    required: z.boolean().default(true),
    picture: z.hash("sha256").optional(),
    scenario: nameSchema.optional(),
    fields: listOf(fieldSchema, fieldsPerItem).default([]),
  })
  .transform((item, context) => {
    const keys = item.fields.map(({ key }) => key);
    const refuse = (index: number, part: string, message: string): never => {
      context.addIssue({ code: "custom", path: ["fields", index, part], message });
      return z.NEVER;
    };
    const repeated = keys.findIndex((key, index) => keys.indexOf(key) < index);
    if (repeated >= 0) return refuse(repeated, "key", "is used twice in this form");
    try {
      return { ...item, formulas: compileFormulas(item.fields) };
    } catch (error) {
      if (!(error instanceof BadFormula)) throw error;
      return refuse(keys.indexOf(error.key), "formula", error.message);
    }
  });

const sectionSchema = z.strictObject({
  title: nameSchema,
  items: listOf(itemSchema, itemsPerInstruction).min(1, "needs at least one item"),
});

export const instructionInput = z.strictObject({
  code: nameSchema,
  name: nameSchema,
  version: versionSchema,
  sections: listOf(sectionSchema, itemsPerInstruction)
    .min(1, "needs at least one section")
    .refine(
      (sections) => sections.flatMap(({ items }) => items).length <= itemsPerInstruction,
      `has more than the limit of ${itemsPerInstruction} items`,
    )
    .transform((sections): Instruction["sections"] => {
      let number = 0;
      return sections.map(({ title, items }) => ({
        title,
        items: items.map((item) => ({ ...item, number: ++number })),
      }));
    }),
});

export const assignInput = z.strictObject({
  operation: nameSchema,
  instructions: listOf(nameSchema, instructionsPerOperation),
  version: versionSchema,
});
