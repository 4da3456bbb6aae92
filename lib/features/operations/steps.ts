import { fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import type { SlotLists } from "./replica";
import { namingOf, type SlotInputs } from "./slot-schemas";
import resolveSlots from "./sql/resolve-slots.sql";
import slotUnitProblems from "./sql/slot-unit-problems.sql";
import unknownChoices from "./sql/unknown-choices.sql";
import unknownRules from "./sql/unknown-rules.sql";

export const slotLists = { slots: "jsonb", people: "jsonb", resources: "jsonb" } as const;

/** The slots in their stored form, with the defaults filled in. The database fills in the rest. */
export function bindSlots({
  slots,
  people,
  resources,
}: SlotInputs): Record<keyof SlotLists, unknown> {
  const unplaced = { step: null, templateSlot: null };
  return {
    slots: slots.map((slot) => {
      const kind = slot.role === "output" ? (slot.kind ?? "product") : null;
      return {
        ...slot,
        step: slot.step ?? null,
        templateSlot: slot.templateSlot ?? null,
        quantity: slot.quantity ?? null,
        kind,
        finalStatus: kind === null || kind === "scrap" ? null : (slot.finalStatus ?? "complete"),
        naming: namingOf(slot),
        prefix: slot.prefix ?? null,
        nameFrom: slot.nameFrom ?? null,
      };
    }),
    people: people.map((slot) => ({ ...unplaced, ...slot })),
    resources: resources.map((slot) => ({ ...unplaced, ...slot })),
  };
}

/** Keeps the parameters in `slotLists` as `:resolved`, naming only things that exist. */
export const checkSlotLists: Steps = [
  fetchOne("resolved", resolveSlots, slotLists),
  refuseIfAny(unknownChoices, [
    "material.unknown",
    "location.unknown",
    "equipment.unknown",
    "class.unknown",
    "class.unknown-person",
  ]),
  refuseIfAny(slotUnitProblems, [
    "material.no-unit",
    "unit.unknown",
    "unit.mismatch",
    "operation.serial-unit",
    "operation.link-units",
  ]),
  refuseIfAny(unknownRules, "numbering.unknown"),
];
