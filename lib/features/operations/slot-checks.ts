import type { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import { namingOf, type MaterialSlotInput, type SlotInputs } from "./slot-schemas";

type Problem = string | undefined;

/** The mistakes in a set of slots that can be seen without the database. */
export function checkSlots(
  { slots, people, resources, steps = [] }: SlotInputs & { steps?: { name: string }[] },
  context: z.RefinementCtx,
): void {
  const lists = { slots, people, resources };
  if (Object.values(lists).some(({ length }) => length > limits.slotsPerOperation)) return;
  const report = (list: string, index: number, message: Problem): void => {
    if (message) context.addIssue({ code: "custom", path: [list, index], message });
  };

  const all = Object.values(lists).flat();
  for (const [list, members] of Object.entries(lists)) {
    members.forEach((slot, index) => {
      if (all.find(({ name }) => fold(name) === fold(slot.name)) !== slot) {
        report(list, index, `two slots are named ${slot.name}`);
      } else if (slot.step && !steps.some(({ name }) => name === slot.step)) {
        report(list, index, `there is no step ${slot.step}`);
      }
    });
  }
  slots.forEach((slot, index) => {
    const problem = materialProblem(slot) ?? sourceProblem(slot, slots) ?? nameProblem(slot, slots);
    report("slots", index, problem);
  });
  people.forEach(({ person, personClass }, index) => {
    if (person && personClass) report("people", index, "names a person or a class, not both");
  });
  resources.forEach(({ equipment, equipmentClass }, index) => {
    if (!equipment === !equipmentClass) {
      report("resources", index, "needs either equipment or a class of equipment");
    }
  });
}

function materialProblem(slot: MaterialSlotInput): Problem {
  if (!slot.material === !slot.materialClass) return "needs either a material or a class";
  if (slot.materialClass && !slot.unit) return "a slot that names a class needs a unit";
  if (slot.location && slot.locationClass) return "names a location or a class, not both";
  if (slot.role === "input" && (slot.kind ?? slot.prefix)) {
    return "only an output has a kind or a prefix";
  }
  if (slot.role === "input" && (slot.finalStatus ?? slot.naming ?? slot.rule ?? slot.nameFrom)) {
    return "only an output has a final status or a way of naming";
  }
  if (slot.kind === "scrap" && slot.finalStatus) return "scrap always ends as scrapped";
  return undefined;
}

function sourceProblem(slot: MaterialSlotInput, slots: MaterialSlotInput[]): Problem {
  const { name, source, linked } = slot;
  const unknown = linked.find((other) => !slots.some((each) => each.name === other));
  if (source === "fixed" && slot.quantity === undefined) return "a fixed slot needs a quantity";
  if ((source === "link" || source === "split") && linked.length !== 1) {
    return `a ${source} slot needs one linked slot`;
  }
  if (source === "combine" && linked.length === 0) return "a combine slot needs linked slots";
  if (["manual", "fixed", "sublots"].includes(source) && linked.length > 0) {
    return `a ${source} slot takes no linked slots`;
  }
  if (source === "sublots" && slot.role === "input") return "only an output has sublots";
  if (source !== "sublots" && slot.serialRule) return "only a sublots slot generates serials";
  if (unknown) return `there is no slot ${unknown} to link to`;
  if (linkedFrom(slot, slots).has(name)) return `the links of ${name} form a circle`;
  return undefined;
}

function nameProblem(slot: MaterialSlotInput, slots: MaterialSlotInput[]): Problem {
  const naming = namingOf(slot);
  if (naming !== "auto" && (slot.rule ?? slot.prefix)) {
    return "only an auto name has a numbering rule or a prefix";
  }
  if (naming === "auto" && !slot.rule === !slot.prefix) {
    return "an auto name needs either a numbering rule or a prefix";
  }
  if (naming !== "from-input") return slot.nameFrom && "only a from-input name has an input slot";
  return slots.some(({ name, role }) => role === "input" && name === slot.nameFrom)
    ? undefined
    : "a from-input name needs the input slot that it comes from";
}

function linkedFrom(slot: MaterialSlotInput, slots: MaterialSlotInput[]): Set<string> {
  const reached = new Set(slot.linked);
  for (const name of reached) {
    slots.find((other) => other.name === name)?.linked.forEach((next) => reached.add(next));
  }
  return reached;
}
