import { useState } from "react";
import { useTranslations } from "use-intl";
import { useCatalog } from "../plant/catalog";
import { partsOf, slotNames, withoutSlots, type AnySlot, type Draft } from "./draft";

export interface SlotEditor {
  draft: Draft;
  setDraft(draft: Draft): void;
  parts: ReturnType<typeof partsOf>;
  nameOf(key: string): string;
  change<Row extends AnySlot>(slot: Row, fields: Partial<Row>): void;
  remove(slot: AnySlot): void;
  /** The template's own slot, for one that was copied from a template. */
  originalOf<Row extends AnySlot>(slot: Row): Omit<Row, "key"> | undefined;
  /** The slot that a refusal's field, such as `slots[1].unit`, is about. */
  labelOfField(field: string): string | undefined;
}

export function useSlotEditor(initial: () => Draft): SlotEditor {
  const t = useTranslations("operations");
  const { materials, classes, templates } = useCatalog();
  const [draft, setDraft] = useState(initial);

  function suggest(slot: AnySlot): string {
    if (slot.templateSlot) return slot.templateSlot;
    if (!("role" in slot)) return t("person" in slot ? "lists.people.one" : "lists.resources.one");
    const named =
      materials.find(({ code }) => code === slot.material) ??
      classes.find(({ kind, code }) => kind === "material" && code === slot.materialClass);
    return named?.name ?? t(`lists.${slot.role}.one`);
  }
  const names = slotNames(draft, suggest);
  const parts = partsOf(draft, names);

  return {
    draft,
    setDraft,
    parts,
    nameOf: (key) => names.get(key) ?? "",
    change({ key }, fields) {
      const changed = <Row extends AnySlot>(rows: Row[]): Row[] =>
        rows.map((row) => (row.key === key ? { ...row, ...fields } : row));
      setDraft({
        ...draft,
        slots: changed(draft.slots),
        people: changed(draft.people),
        resources: changed(draft.resources),
      });
    },
    remove: (slot) => setDraft(withoutSlots(draft, ({ key }) => key === slot.key)),
    originalOf<Row extends AnySlot>(slot: Row) {
      const origin = draft.steps.find(({ key }) => key === slot.step)?.template;
      const template = templates.find(
        ({ code, version }) => code === origin?.code && version === origin.version,
      );
      const own = template ? [...template.slots, ...template.people, ...template.resources] : [];
      return own.find(({ name }) => name === slot.templateSlot) as Omit<Row, "key"> | undefined;
    },
    labelOfField(field) {
      const [, list, index] = /^(slots|people|resources)\[(\d+)]/.exec(field) ?? [];
      return list && parts[list as keyof Draft][Number(index)]?.name;
    },
  };
}
