import { z } from "zod";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { quantitySchema, type Quantity } from "@/lib/kernel/quantity";
import { lotListSchema, lotRefSchema } from "../lots/schemas";

const line = {
  lot: lotRefSchema,
  /** Needed only where the lot alone does not say which line is meant. */
  slot: nameSchema.optional(),
};

/** Each quantity is the right total of its line, in the lot's unit. Lines left out stay. */
export const correctInput = z
  .strictObject({
    run: idSchema,
    reason: textSchema,
    inputs: lotListSchema(
      z.strictObject({ ...line, quantity: quantitySchema, into: nameSchema.optional() }),
      0,
    ).default([]),
    outputs: lotListSchema(
      z
        .strictObject({ ...line, quantity: quantitySchema.optional(), name: nameSchema.optional() })
        .refine(({ quantity, name }) => quantity ?? name, "needs a quantity or a name"),
      0,
    ).default([]),
  })
  .refine(
    ({ inputs, outputs }) => inputs.length + outputs.length > 0,
    "a correction needs an input or an output",
  );

export const removePartInput = z.strictObject({
  lot: lotRefSchema,
  part: lotRefSchema,
  reason: textSchema,
});

export interface RunLine {
  role: "input" | "output";
  lot: string;
  material: string | null;
  slot: string | null;
  into: string | null;
  quantity: Quantity;
  unit: string;
  isSerial: boolean;
  /** The slot's quantity source. */
  source: string | null;
}

export interface Authored {
  who: string;
  when: string;
  reason: string;
}

export interface Correction extends Authored {
  id: string;
  /** The unit that a part came out of. Null for a correction of the record. */
  removedFrom: string | null;
  changes: (Pick<RunLine, "role" | "lot" | "slot" | "unit"> & {
    before: Quantity;
    after: Quantity;
    newName: string | null;
  })[];
  /** The signatures that were given for the values before it. */
  superseded: { name: string; meaning: string; time: string }[];
}

/** The answer of `GET /api/runs/:id/corrections`. The latest correction comes first. */
export interface RunCorrections {
  name: string | null;
  status: "open" | "ended" | "cancelled" | "reversed";
  lines: RunLine[];
  corrections: Correction[];
}

/** A part's stay in a unit. */
export interface Fitting {
  lot: string;
  part: string;
  material: string | null;
  quantity: Quantity;
  unit: string;
  run: string;
  fittedAt: string;
  removed: Authored | null;
}

/** The answer of `GET /api/parts`. */
export interface LotParts {
  name: string;
  fittings: Fitting[];
}
