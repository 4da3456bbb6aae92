import { z } from "zod";
import { dateSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { positiveQuantitySchema, quantitySchema } from "@/lib/kernel/quantity";
import { pathSchema } from "../equipment/schemas";
import { lotListSchema, lotRefSchema } from "../lots/schemas";
import { startProblems, type Children } from "./levels";

const childrenSchema: z.ZodType<Children, Children> = z.strictObject({
  names: lotListSchema(nameSchema).optional(),
  count: z
    .int()
    .min(1)
    .max(limits.lotsPerStart, `is more than the limit of ${limits.lotsPerStart} lots in one start`)
    .optional(),
  pattern: nameSchema.optional(),
  first: z.int().min(0).max(1e15).optional(),
  rule: nameSchema.optional(),
  ids: lotListSchema(idSchema).optional(),
  quantity: positiveQuantitySchema.optional(),
  level: nameSchema.optional(),
  get children() {
    return childrenSchema.optional();
  },
});

export const startInput = z
  .strictObject({
    id: idSchema.optional(),
    name: nameSchema,
    material: nameSchema.optional(),
    quantity: quantitySchema.optional(),
    unit: nameSchema.optional(),
    children: childrenSchema.optional(),
    level: nameSchema.optional(),
    location: pathSchema.optional(),
    /** With children, that of each innermost lot. */
    secondQuantity: quantitySchema.optional(),
    secondUnit: nameSchema.optional(),
    reason: textSchema.optional(),
    owner: nameSchema.optional(),
    expires: dateSchema.optional(),
  })
  .superRefine(
    (input, context) => {
      for (const problem of startProblems(input)) context.addIssue({ code: "custom", ...problem });
    },
    { when: ({ issues }) => issues.length === 0 },
  );

export const associateInput = z.strictObject({
  parent: lotRefSchema,
  children: lotListSchema(lotRefSchema),
});

export const disassociateInput = associateInput;
