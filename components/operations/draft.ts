import type {
  Operation,
  OperationStep,
  PersonSlot,
  ResourceSlot,
  Slot,
  SlotLists,
  StepTemplate,
} from "@/lib/features/operations/replica";
import { copySlots } from "@/lib/features/operations/templates";
import { fold } from "@/lib/kernel/names";
import type { Catalog } from "../plant/catalog";

/** While they are edited, slots and steps refer to each other by key, so renaming breaks nothing. */
export type Keyed<Row> = Row & { key: string };

export interface Draft {
  slots: Keyed<Slot>[];
  people: Keyed<PersonSlot>[];
  resources: Keyed<ResourceSlot>[];
  steps: Keyed<OperationStep>[];
}

export type AnySlot = Keyed<Slot | PersonSlot | ResourceSlot>;
type Parts = SlotLists & Pick<Operation, "steps">;

export function draftOf({
  slots,
  people,
  resources,
  steps = [],
}: SlotLists & Partial<Parts>): Draft {
  const keyed = <Row extends { name: string }>(row: Row): Keyed<Row> => ({ ...row, key: row.name });
  return {
    slots: slots.map(keyed),
    people: people.map(keyed),
    resources: resources.map(keyed),
    steps: steps.map(keyed),
  };
}

export function allSlots({ slots, people, resources }: Draft): AnySlot[] {
  return [...slots, ...people, ...resources];
}

export function blankSlot(
  step: string | null,
): Keyed<Pick<Slot, "name" | "optional" | "step" | "templateSlot">> {
  return { key: crypto.randomUUID(), name: "", optional: false, step, templateSlot: null };
}

export function blankMaterialSlot(role: Slot["role"], step: string | null): Keyed<Slot> {
  const isOutput = role === "output";
  return {
    ...blankSlot(step),
    role,
    material: null,
    materialClass: null,
    unit: "",
    location: null,
    locationClass: null,
    source: "manual",
    quantity: null,
    linked: [],
    kind: isOutput ? "product" : null,
    finalStatus: isOutput ? "complete" : null,
    naming: isOutput ? "auto" : null,
    rule: null,
    prefix: null,
    nameFrom: null,
    serialRule: null,
  };
}

export function plainDraft(): Draft {
  const slots = [blankMaterialSlot("input", null), blankMaterialSlot("output", null)];
  return { slots, people: [], resources: [], steps: [] };
}

/** Each slot's name by its key. One left blank takes `suggest`'s, with a number if that is taken. */
export function slotNames(draft: Draft, suggest: (slot: AnySlot) => string): Map<string, string> {
  const slots = allSlots(draft);
  const taken = new Set(slots.map(({ name }) => fold(name.trim())));
  function freeName(wanted: string): string {
    let name = wanted;
    for (let number = 2; taken.has(fold(name)); number++) name = `${wanted} ${number}`;
    taken.add(fold(name));
    return name;
  }
  return new Map(slots.map((slot) => [slot.key, slot.name.trim() || freeName(suggest(slot))]));
}

export function usualPrefix({ material, materialClass }: Slot): string | null {
  return material ?? materialClass;
}

/** The draft as it is saved, with names in place of keys. */
export function partsOf(draft: Draft, names: ReadonlyMap<string, string>): Parts {
  const nameOf = (key: string): string => names.get(key) ?? key;
  const named = <Row extends AnySlot>({ key, ...slot }: Row): Omit<Row, "key"> => ({
    ...slot,
    name: nameOf(key),
    step: draft.steps.find((step) => step.key === slot.step)?.name ?? null,
  });
  return {
    steps: draft.steps.map(({ key, ...step }) => step),
    slots: draft.slots.map((slot) => ({
      ...named(slot),
      linked: slot.linked.map(nameOf),
      nameFrom: slot.nameFrom && nameOf(slot.nameFrom),
      prefix: slot.naming === "auto" && !slot.rule ? (slot.prefix ?? usualPrefix(slot)) : null,
    })),
    people: draft.people.map(named),
    resources: draft.resources.map(named),
  };
}

/** Also takes the removed slots out of the links of those that stay. */
export function withoutSlots(draft: Draft, isRemoved: (slot: AnySlot) => boolean): Draft {
  const removed = new Set(allSlots(draft).flatMap((slot) => (isRemoved(slot) ? slot.key : [])));
  const stays = ({ key }: AnySlot): boolean => !removed.has(key);
  return {
    ...draft,
    slots: draft.slots.filter(stays).map((slot) => ({
      ...slot,
      linked: slot.linked.filter((key) => !removed.has(key)),
      nameFrom: removed.has(slot.nameFrom ?? "") ? null : slot.nameFrom,
    })),
    people: draft.people.filter(stays),
    resources: draft.resources.filter(stays),
  };
}

export function withStep(draft: Draft, template?: StepTemplate): Draft {
  const key = crypto.randomUUID();
  const origin = template ? { code: template.code, version: template.version } : null;
  const steps = [...draft.steps, { key, name: template?.name ?? "", template: origin }];
  if (!template) return { ...draft, steps };
  const copies = draftOf(copySlots(template, key, (name) => `${key}/${name}`));
  const unnamed = <Row extends AnySlot>(slot: Row): Row => ({ ...slot, name: "" });
  return {
    steps,
    slots: [...draft.slots, ...copies.slots.map(unnamed)],
    people: [...draft.people, ...copies.people.map(unnamed)],
    resources: [...draft.resources, ...copies.resources.map(unnamed)],
  };
}

export function pathFinder({ equipment }: Pick<Catalog, "equipment">): (id: string) => string {
  const paths = new Map(equipment.map(({ id, path }) => [id, path]));
  return (id) => paths.get(id) ?? id;
}
