import type { Operation, OperationStep, SlotLists, StepTemplate } from "./replica";
import type { OperationInput, SlotInputs, StepTemplateInput } from "./schemas";

type PathOf = (equipmentId: string) => string;
type Present<Row> = { [Key in keyof Row as null extends Row[Key] ? never : Key]: Row[Key] } & {
  [Key in keyof Row as null extends Row[Key] ? Key : never]?: NonNullable<Row[Key]>;
};

function present<Row extends object>(row: Row): Present<Row> {
  const entries = Object.entries(row).filter(([, value]) => value !== null);
  return Object.fromEntries(entries) as Present<Row>;
}

function slotInputs({ slots, people, resources }: SlotLists, pathOf: PathOf): SlotInputs {
  return {
    slots: slots.map((slot) =>
      present({ ...slot, location: slot.location && pathOf(slot.location) }),
    ),
    people: people.map(present),
    resources: resources.map((slot) =>
      present({ ...slot, equipment: slot.equipment && pathOf(slot.equipment) }),
    ),
  };
}

/** What `operation.define` takes to save this operation as its next version. */
export function toOperationInput(operation: Operation, pathOf: PathOf): OperationInput {
  const { code, name, version, equipmentClasses, signOff, onlineOnly, knownLotsOnly } = operation;
  return {
    code,
    name,
    version,
    equipment: operation.equipment.map(pathOf),
    equipmentClasses,
    steps: operation.steps.map(present),
    ...slotInputs(operation, pathOf),
    signOff: (signOff ?? undefined) as OperationInput["signOff"],
    onlineOnly,
    knownLotsOnly,
  };
}

export function toTemplateInput(template: StepTemplate, pathOf: PathOf): StepTemplateInput {
  const { code, name, version } = template;
  return { code, name, version, ...slotInputs(template, pathOf) };
}

/** A template's slots for a step. `nameOf` gives each the name that it has in the operation. */
export function copySlots(
  { slots, people, resources }: SlotLists,
  step: string,
  nameOf: (templateSlot: string) => string = (name) => name,
): SlotLists {
  const copy = <Row extends { name: string }>(slot: Row): Row => ({
    ...slot,
    name: nameOf(slot.name),
    step,
    templateSlot: slot.name,
  });
  return {
    slots: slots.map((slot) => ({
      ...copy(slot),
      linked: slot.linked.map(nameOf),
      nameFrom: slot.nameFrom && nameOf(slot.nameFrom),
    })),
    people: people.map(copy),
    resources: resources.map(copy),
  };
}

/** The steps that were copied from an earlier version of the template. */
export function outdatedSteps(
  { steps }: Operation,
  { code, version }: StepTemplate,
): OperationStep[] {
  return steps.filter(({ template }) => template?.code === code && template.version < version);
}

/** Fields that change together, so that a narrowed class never meets a template's new item. */
const fieldGroups = [
  ["material", "materialClass", "unit"],
  ["location", "locationClass"],
  ["person", "personClass"],
  ["equipment", "equipmentClass"],
  ["source", "quantity", "linked", "serialRule"],
  ["naming", "rule", "prefix", "nameFrom"],
  ["role", "kind", "finalStatus"],
  ["optional"],
];

type AnySlot = SlotLists[keyof SlotLists][number];

/** The copy takes what the template changed, and keeps the rest as it was narrowed. */
function merged<Row extends AnySlot>(copy: Row, before: Row | undefined, after: Row): Row {
  const values = (slot: Row, fields: string[]) =>
    Object.entries(slot).filter(([field]) => fields.includes(field));
  const text = (slot: Row, fields: string[]) => JSON.stringify(values(slot, fields).toSorted());
  const changed = fieldGroups.filter(
    (group) => !before || text(before, group) !== text(after, group),
  );
  return { ...copy, ...Object.fromEntries(values(after, changed.flat())) };
}

/** The operation with its copies brought up to `template`. `versions` holds the earlier ones. */
export function withTemplate(
  operation: Operation,
  template: StepTemplate,
  versions: readonly StepTemplate[],
): Operation {
  return outdatedSteps(operation, template).reduce((current, step) => {
    const all: AnySlot[] = [...current.slots, ...current.people, ...current.resources];
    const nameOf = (templateSlot: string): string =>
      all.find((slot) => slot.step === step.name && slot.templateSlot === templateSlot)?.name ??
      (all.some(({ name }) => name === templateSlot)
        ? `${step.name} ${templateSlot}`
        : templateSlot);
    const source = versions.find(
      ({ code, version }) => code === template.code && version === step.template?.version,
    );
    const before = source && copySlots(source, step.name, nameOf);
    const after = copySlots(template, step.name, nameOf);

    function updated<Row extends AnySlot>(own: Row[], old: Row[] | undefined, next: Row[]): Row[] {
      const named = (list: Row[] | undefined, { name }: Row) =>
        list?.find((row) => row.name === name);
      const kept = own.flatMap((slot) => {
        if (slot.step !== step.name || slot.templateSlot === null) return [slot];
        const wanted = named(next, slot);
        return wanted ? [merged(slot, named(old, slot), wanted)] : [];
      });
      return [...kept, ...next.filter((slot) => !named(own, slot))];
    }

    const { code, version } = template;
    return {
      ...current,
      steps: current.steps.map((each) =>
        each.name === step.name ? { ...each, template: { code, version } } : each,
      ),
      slots: updated(current.slots, before?.slots, after.slots),
      people: updated(current.people, before?.people, after.people),
      resources: updated(current.resources, before?.resources, after.resources),
    };
  }, operation);
}
