import { z } from "zod";
import { dateSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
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
  run: { inputs: { into?: string }[]; outputs: { name?: string; serials?: { name: string }[] }[] },
  context: z.RefinementCtx,
): void {
  const lots = run.outputs.flatMap((output) => [output, ...(output.serials ?? [])]);
  const names = new Set(lots.flatMap(({ name }) => (name === undefined ? [] : fold(name))));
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

const slotInput = z.strictObject({
  ...input,
  slot: nameSchema,
  /** 2 for a lot that the slot comes back to after switching away from it. */
  use: z.int32().min(1).default(1),
  /** The slot switches away from this lot. */
  closed: z.boolean().default(false),
  removed: z.boolean().default(false),
  /** The tablet did not hold this lot, so only the server checks it. */
  unchecked: z.boolean().default(false),
});

const serialsSchema = z
  .array(z.unknown())
  .max(limits.serialsPerSlot, `has more than the limit of ${limits.serialsPerSlot} serials`)
  .pipe(z.array(z.strictObject({ id: idSchema.optional(), name: nameSchema })));

const slotOutput = z
  .strictObject({
    ...output,
    slot: nameSchema,
    /** The server names it, if the slot has a numbering rule or takes an input's name. */
    name: nameSchema.optional(),
    quantity: quantitySchema.optional(),
    /** The member chosen, where the slot names a class. */
    material: nameSchema.optional(),
    location: pathSchema.optional(),
    serials: serialsSchema.optional(),
    closed: z.boolean().default(false),
  })
  .refine(({ quantity, serials }) => quantity ?? serials, {
    path: ["quantity"],
    error: "is required",
  })
  .refine(({ quantity, serials }) => !quantity || !serials || Number(quantity) === serials.length, {
    path: ["quantity"],
    error: "must be the number of serials",
  })
  .refine(({ rework, name, serials }) => !rework || (name && !serials), {
    path: ["rework"],
    error: "needs a name, and takes no serials",
  });

const crewOf = <Member extends z.ZodType>(member: Member) =>
  z.array(member).max(limits.slotsPerOperation).default([]);

const saving = {
  run: idSchema,
  outputs: lotListSchema(slotOutput, 0).refine(
    (outputs) => outputs.flatMap(({ serials = [] }) => serials).length <= limits.lotsPerList,
    `has more than the limit of ${limits.lotsPerList} serials`,
  ),
  steps: z
    .array(z.strictObject({ name: nameSchema, state: z.enum(["begun", "ended"]) }))
    .max(limits.stepsPerOperation)
    .default([]),
  /** Null empties the slot. */
  people: crewOf(z.strictObject({ slot: nameSchema, person: nameSchema.nullable() })),
  resources: crewOf(z.strictObject({ slot: nameSchema, equipment: pathSchema.nullable() })),
};

/**
 * Each quantity is the use's total so far, in its slot's unit, and only the difference is posted.
 * What is saved and not listed stays as it is.
 */
export const updateInput = z
  .strictObject({ ...saving, inputs: lotListSchema(slotInput.partial({ quantity: true }), 0) })
  .superRefine(checkInto);

export const endInput = z
  .strictObject({ ...saving, inputs: lotListSchema(slotInput, 0), lots: workedLots })
  .superRefine(checkInto);
export type EndInput = z.output<typeof endInput>;

/** What an Update and an End have in common. */
export type SaveInput = z.output<typeof updateInput> & Pick<EndInput, "lots">;
export type SentSave = z.input<typeof updateInput> & Pick<EndInput, "lots">;

export const cancelInput = z.strictObject({ run: idSchema, reason: textSchema.optional() });
