import { z } from "zod";
import { dateSchema } from "@/lib/kernel/dates";
import { fold, idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { quantitySchema } from "@/lib/kernel/quantity";
import { pathSchema } from "../equipment/schemas";
import { lotListSchema, lotRefSchema } from "../lots/schemas";
import { outputKinds } from "../operations/schemas";

const input = {
  lot: lotRefSchema,
  quantity: quantitySchema,
  /** The name of the one output that it went into. */
  into: nameSchema.optional(),
};

const output = {
  id: idSchema.optional(),
  name: nameSchema,
  quantity: quantitySchema,
  expires: dateSchema.optional(),
  rework: z.boolean().default(false),
};

/** Lots that the run works on without consuming them. */
const workedLots = lotListSchema(lotRefSchema, 0).optional();

function checkInto(
  run: { inputs: { into?: string }[]; outputs: { name: string }[] },
  context: z.RefinementCtx,
): void {
  const names = new Set(run.outputs.map(({ name }) => fold(name)));
  run.inputs.forEach(({ into }, index) => {
    if (into === undefined || names.has(fold(into))) return;
    const message = `${into} is not an output of this run`;
    context.addIssue({ code: "custom", path: ["inputs", index, "into"], message });
  });
}

export const recordInput = z
  .strictObject({
    inputs: lotListSchema(z.strictObject({ ...input, unit: nameSchema.optional() }), 0),
    outputs: lotListSchema(
      z.strictObject({
        ...output,
        material: nameSchema,
        unit: nameSchema.optional(),
        kind: z.enum(outputKinds).default("product"),
      }),
      0,
    ),
    lots: workedLots,
    operation: nameSchema.optional(),
    equipment: pathSchema.optional(),
  })
  .refine(
    ({ inputs, outputs, lots = [] }) => inputs.length + outputs.length + lots.length > 0,
    "a run needs an input or an output, or a lot to work on",
  )
  .superRefine(checkInto);

export const beginInput = z.strictObject({
  run: idSchema,
  operation: nameSchema,
  /** The version that the station showed. Without it, the current one. */
  version: z.int32().min(1).optional(),
  equipment: pathSchema,
});

/** Quantities are in each slot's unit. A slot may take several lots. */
export const endInput = z
  .strictObject({
    run: idSchema,
    inputs: lotListSchema(z.strictObject({ ...input, slot: nameSchema }), 0),
    outputs: lotListSchema(z.strictObject({ ...output, slot: nameSchema }), 0),
    lots: workedLots,
  })
  .superRefine(checkInto);
export type EndInput = z.output<typeof endInput>;

export const cancelInput = z.strictObject({ run: idSchema, reason: textSchema.optional() });
