import { z } from "zod";
import { nameSchema } from "@/lib/kernel/names";
import { positiveQuantitySchema } from "@/lib/kernel/quantity";
import { lotListSchema, lotRefSchema } from "../lots/schemas";

export const shipInput = z.strictObject({
  lines: lotListSchema(
    z.strictObject({
      lot: lotRefSchema,
      /** Without it, all of the lot. */
      quantity: positiveQuantitySchema.optional(),
      unit: nameSchema.optional(),
    }),
  ),
  customer: nameSchema,
  reference: nameSchema.optional(),
});
