import { z } from "zod";
import { dateSchema, timeSchema } from "@/lib/kernel/dates";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import { quantitySchema } from "@/lib/kernel/quantity";

const lineSchema = z.strictObject({
  /** A container comes before its contents. `emptied` is one that loses them all. */
  role: z.enum(["seen", "shipped", "input", "output", "parent", "packed", "unpacked", "emptied"]),
  /** An EPC or class identifier. */
  lot: textSchema,
  quantity: quantitySchema.optional(),
  unit: nameSchema.optional(),
});

const factsSchema = z.strictObject({
  name: nameSchema.optional(),
  material: nameSchema.optional(),
  number: nameSchema.optional(),
  expires: dateSchema.optional(),
});

const eventSchema = z.strictObject({
  /** Its place among the files and in its file, from 1. */
  file: z.int32().positive(),
  row: z.int32().positive(),
  /** A digest that an event shares with its copies and with its error declaration. */
  key: z.string().regex(/^[0-9a-f]{32}$/),
  id: textSchema.optional(),
  time: timeSchema,
  isDeclaration: z.boolean().optional(),
  transformation: textSchema.optional(),
  name: nameSchema.optional(),
  customer: nameSchema.optional(),
  reference: nameSchema.optional(),
  /** Of the lots that the event makes or adds. */
  facts: factsSchema.optional(),
  lines: z.array(lineSchema).min(1),
});

export const importInput = z.strictObject({
  files: z.array(z.string()).min(1),
  events: z.array(eventSchema),
});

export type EventLine = z.infer<typeof lineSchema>;
export type Role = EventLine["role"];
export type LotFacts = z.infer<typeof factsSchema>;
export type ImportedEvent = z.infer<typeof eventSchema>;
