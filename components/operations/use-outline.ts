import { useTranslations } from "use-intl";
import type { Operation, StepTemplate } from "@/lib/features/operations/replica";
import type { Outline } from "../plant/outline";
import { useSlotWords } from "./use-slot-words";

/** A plant's own roles have no translation. */
export function useRoleName(): (role: string) => string {
  const t = useTranslations("ui.role");
  return (role) => (t.has(role) ? t(role) : role);
}

export function useStationNames(): (operation: Partial<Operation>) => string {
  const { choice } = useSlotWords();
  return ({ equipment = [], equipmentClasses = [] }) =>
    [
      ...equipment.map((id) => choice("equipment", id, null)),
      ...equipmentClasses.map((code) => choice("equipment", null, code)),
    ].join(", ");
}

/** Puts an operation, or a step template, into words. */
export function useOperationOutline(): (record: StepTemplate & Partial<Operation>) => Outline {
  const t = useTranslations("operations");
  const fields = useTranslations("plant.fields");
  const { choice, quantity, details } = useSlotWords();
  const roleName = useRoleName();
  const stationNames = useStationNames();

  function line(
    list: string,
    slot: { name: string; step: string | null; optional: boolean },
    ...texts: (string | null)[]
  ): Outline[number] {
    const notes = [
      slot.step && t("words.step", { name: slot.step }),
      slot.optional && t("optionalNote"),
    ];
    return [
      `${t(`lists.${list}.one`)}: ${slot.name}`,
      [...texts, ...notes].filter(Boolean).join(" · "),
    ];
  }

  return (record) => {
    const { name, slots, people, resources, steps = [], signOff } = record;
    const stepNames = steps.map((step) =>
      step.template ? t("words.copy", { name: step.name, ...step.template }) : step.name,
    );
    const offlineRules = (["onlineOnly", "knownLotsOnly"] as const).filter((rule) => record[rule]);
    return [
      [fields("name"), name],
      [fields("equipment"), stationNames(record)],
      [t("steps"), stepNames.join(" → ")],
      ...slots.map((slot) =>
        line(
          slot.role,
          slot,
          choice("material", slot.material, slot.materialClass),
          quantity(slot),
          ...details(slot),
        ),
      ),
      ...people.map((slot) =>
        line("people", slot, choice("person", slot.person, slot.personClass) ?? t("anybody")),
      ),
      ...resources.map((slot) =>
        line("resources", slot, choice("equipment", slot.equipment, slot.equipmentClass)),
      ),
      [t("signOff"), signOff ? `${roleName(signOff.role)} · ${signOff.meaning}` : null],
      [t("offline.title"), offlineRules.map((rule) => t(`offline.${rule}`)).join(" · ") || null],
    ];
  };
}
