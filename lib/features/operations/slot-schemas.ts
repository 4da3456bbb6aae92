import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import { quantitySchema } from "@/lib/kernel/quantity";
import { pathSchema } from "../equipment/schemas";

export const outputKinds = ["product", "by-product", "scrap"] as const;
export type OutputKind = (typeof outputKinds)[number];

export const quantitySources = ["manual", "fixed", "link", "combine", "split", "sublots"] as const;
export type QuantitySource = (typeof quantitySources)[number];

export const namings = ["manual", "auto", "from-input"] as const;
export type Naming = (typeof namings)[number];

/** Scrap has no choice: it ends as scrapped. */
export const finalStatuses = ["complete", "hold"] as const;
export type FinalStatus = (typeof finalStatuses)[number];

const anySlot = {
  name: nameSchema,
  optional: z.boolean().default(false),
  /** The step that it belongs to. Without one, it belongs to the whole run. */
  step: nameSchema.optional(),
  /** In a step copied from a template, the template's slot that this one narrows. */
  templateSlot: nameSchema.optional(),
};

export const materialSlotSchema = z.strictObject({
  ...anySlot,
  role: z.enum(["input", "output"]),
  material: nameSchema.optional(),
  materialClass: nameSchema.optional(),
  /** Needed with a class. Otherwise the material's own, unless given. */
  unit: nameSchema.optional(),
  location: pathSchema.optional(),
  locationClass: nameSchema.optional(),
  source: z.enum(quantitySources).default("manual"),
  quantity: quantitySchema.optional(),
  linked: z.array(nameSchema).max(limits.slotsPerOperation).default([]),
  kind: z.enum(outputKinds).optional(),
  finalStatus: z.enum(finalStatuses).optional(),
  /** Without it: from-input with `nameFrom`, auto with a rule or a prefix, and otherwise manual. */
  naming: z.enum(namings).optional(),
  /** The numbering rule of an auto name. */
  rule: nameSchema.optional(),
  /** What an auto name starts with, where there is no rule. */
  prefix: nameSchema.optional(),
  /** The input slot that a from-input name comes from. */
  nameFrom: nameSchema.optional(),
  /** The numbering rule of the serials that a sublots slot generates. */
  serialRule: nameSchema.optional(),
});
export type MaterialSlotInput = z.output<typeof materialSlotSchema>;

/** With neither a person nor a class, anybody fits. */
export const personSlotSchema = z.strictObject({
  ...anySlot,
  /** A user name. */
  person: nameSchema.optional(),
  personClass: nameSchema.optional(),
});
export type PersonSlotInput = z.output<typeof personSlotSchema>;

/** Equipment that a run uses besides its station, such as a die. */
export const resourceSlotSchema = z.strictObject({
  ...anySlot,
  equipment: pathSchema.optional(),
  equipmentClass: nameSchema.optional(),
});
export type ResourceSlotInput = z.output<typeof resourceSlotSchema>;

export interface SlotInputs {
  slots: MaterialSlotInput[];
  people: PersonSlotInput[];
  resources: ResourceSlotInput[];
}

export function namingOf({
  role,
  naming,
  nameFrom,
  rule,
  prefix,
}: MaterialSlotInput): Naming | null {
  if (role === "input") return null;
  if (naming) return naming;
  if (nameFrom) return "from-input";
  return (rule ?? prefix) ? "auto" : "manual";
}
