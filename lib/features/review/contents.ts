import { z } from "zod";
import { idSchema } from "@/lib/kernel/names";
import { quantitySchema } from "@/lib/kernel/quantity";
import { lotListSchema } from "../lots/schemas";

/** Work that takes a container as a whole. A hold is not among it, since it must never wait. */
export const containerTypes = [
  "lot.move",
  "lot.ship",
  "lot.scrap",
  "lot.terminate",
  "lot.release",
  "lot.associate",
  "run.update",
  "run.end",
];

const seenSchema = z.strictObject({
  container: idSchema,
  /** The lots with stock that the sender saw in it, at any depth. */
  lots: lotListSchema(idSchema, 0),
  /** The quantity in it beyond those lots. Left out where it mixes units. */
  unlisted: quantitySchema.optional(),
});
export type SeenContents = z.output<typeof seenSchema>;

export const contentsFields = { contents: lotListSchema(seenSchema, 0).optional() };
