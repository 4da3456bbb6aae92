import { z } from "zod";
import { builtInRoles } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { fold, nameSchema } from "@/lib/kernel/names";
import { pathSchema } from "../equipment/schemas";
import { versionSchema } from "../master-data/schemas";
import { checkSlots } from "./slot-checks";
import { materialSlotSchema, personSlotSchema, resourceSlotSchema } from "./slot-schemas";

export * from "./slot-schemas";

const tooManySlots = `has more than the limit of ${limits.slotsPerOperation} slots`;

const slotLists = {
  slots: z.array(materialSlotSchema).max(limits.slotsPerOperation, tooManySlots),
  people: z.array(personSlotSchema).max(limits.slotsPerOperation, tooManySlots).default([]),
  resources: z.array(resourceSlotSchema).max(limits.slotsPerOperation, tooManySlots).default([]),
};

const stepSchema = z.strictObject({
  name: nameSchema,
  /** The version of the template that it was copied from. */
  template: z.strictObject({ code: nameSchema, version: z.int32().min(1) }).optional(),
});

export const operationInput = z
  .strictObject({
    code: nameSchema,
    name: nameSchema,
    equipment: z.array(pathSchema).max(limits.pageRows).default([]),
    equipmentClasses: z.array(nameSchema).max(limits.pageRows).default([]),
    /** In their usual order. Each slot names its step. Without steps, the run is its only step. */
    steps: z
      .array(stepSchema)
      .max(limits.stepsPerOperation, `has more than the limit of ${limits.stepsPerOperation} steps`)
      .refine(
        (steps) => new Set(steps.map(({ name }) => fold(name))).size === steps.length,
        "two steps have the same name",
      )
      .default([]),
    ...slotLists,
    signOff: z.strictObject({ role: z.enum(builtInRoles), meaning: nameSchema }).optional(),
    /** A tablet begins, updates and ends its runs only while in contact with the server. */
    onlineOnly: z.boolean().default(false),
    /** Out of contact, a tablet takes no input lot that it does not know. */
    knownLotsOnly: z.boolean().default(false),
    version: versionSchema,
  })
  .refine(({ equipment, equipmentClasses }) => equipment.length + equipmentClasses.length > 0, {
    path: ["equipment"],
    error: "must not be empty",
  })
  .superRefine(checkSlots);
export type OperationInput = z.output<typeof operationInput>;

/** The input of `step-template.define`. */
export const stepTemplateInput = z
  .strictObject({ code: nameSchema, name: nameSchema, ...slotLists, version: versionSchema })
  .superRefine(checkSlots);
export type StepTemplateInput = z.output<typeof stepTemplateInput>;
