import { z } from "zod";
import { builtInRoles } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { fold, nameSchema } from "@/lib/kernel/names";
import { quantitySchema } from "@/lib/kernel/quantity";
import { pathSchema } from "../equipment/schemas";
import { versionSchema } from "../master-data/schemas";

export const outputKinds = ["product", "by-product", "scrap"] as const;
export type OutputKind = (typeof outputKinds)[number];

export const quantitySources = ["manual", "fixed", "link", "combine"] as const;
export type QuantitySource = (typeof quantitySources)[number];

const slotSchema = z.strictObject({
  name: nameSchema,
  role: z.enum(["input", "output"]),
  material: nameSchema,
  unit: nameSchema.optional(),
  location: pathSchema.optional(),
  source: z.enum(quantitySources).default("manual"),
  quantity: quantitySchema.optional(),
  linked: z.array(nameSchema).max(limits.slotsPerOperation).default([]),
  optional: z.boolean().default(false),
  kind: z.enum(outputKinds).optional(),
  prefix: nameSchema.optional(),
});
type SlotInput = z.output<typeof slotSchema>;

export const operationInput = z.strictObject({
  code: nameSchema,
  name: nameSchema,
  equipment: z.array(pathSchema).min(1, "must not be empty").max(limits.pageRows),
  slots: z
    .array(slotSchema)
    .max(limits.slotsPerOperation, `has more than the limit of ${limits.slotsPerOperation} slots`)
    .superRefine((slots, context) => {
      if (slots.length > limits.slotsPerOperation) return;
      slots.forEach((slot, index) => {
        const message = slotProblem(slot, slots);
        if (message) context.addIssue({ code: "custom", path: [index], message });
      });
    }),
  signOff: z.strictObject({ role: z.enum(builtInRoles), meaning: nameSchema }).optional(),
  version: versionSchema,
});

function slotProblem(slot: SlotInput, slots: SlotInput[]): string | undefined {
  const { name, source, linked } = slot;
  const unknown = linked.find((other) => !slots.some((each) => each.name === other));
  if (slots.find((other) => fold(other.name) === fold(name)) !== slot) {
    return `two slots are named ${name}`;
  }
  if (source === "fixed" && slot.quantity === undefined) return "a fixed slot needs a quantity";
  if (source === "link" && linked.length !== 1) return "a link slot needs one linked slot";
  if (source === "combine" && linked.length === 0) return "a combine slot needs linked slots";
  if ((source === "manual" || source === "fixed") && linked.length > 0) {
    return `a ${source} slot takes no linked slots`;
  }
  if (unknown) return `there is no slot ${unknown} to link to`;
  if (linkedFrom(slot, slots).has(name)) return `the links of ${name} form a circle`;
  if (slot.role === "input" && (slot.kind ?? slot.prefix)) {
    return "only an output has a kind or a prefix";
  }
  return undefined;
}

function linkedFrom(slot: SlotInput, slots: SlotInput[]): Set<string> {
  const reached = new Set(slot.linked);
  for (const name of reached) {
    slots.find((other) => other.name === name)?.linked.forEach((next) => reached.add(next));
  }
  return reached;
}
