import { z } from "zod";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { positiveQuantitySchema, quantitySchema } from "@/lib/kernel/quantity";
import { pathSchema } from "../equipment/schemas";
import { lotListSchema, lotRefSchema, lotsWithReasonInput } from "../lots/schemas";

export const moveInput = z.strictObject({
  lots: lotListSchema(lotRefSchema),
  location: pathSchema,
});

export const terminateInput = lotsWithReasonInput;

export const splitInput = z.strictObject({
  lot: lotRefSchema,
  into: lotListSchema(
    z.strictObject({ id: idSchema.optional(), name: nameSchema, quantity: positiveQuantitySchema }),
  ),
  /** Where the parts go, which is how part of a lot is moved. */
  location: pathSchema.optional(),
});

export const mergeInput = z.strictObject({
  id: idSchema.optional(),
  lots: lotListSchema(lotRefSchema),
  name: nameSchema,
  location: pathSchema.optional(),
});

export const adjustInput = z.strictObject({
  lot: lotRefSchema,
  /** The count found. */
  quantity: quantitySchema,
  reason: textSchema,
});

export const scrapInput = adjustInput.extend({ quantity: positiveQuantitySchema });
export const returnInput = scrapInput;
