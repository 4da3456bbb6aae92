import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { PersonSlot, ResourceSlot } from "@/lib/features/operations/replica";
import { Button } from "../ui/button";
import { Card, Section } from "../ui/page";
import { blankMaterialSlot, blankSlot, type AnySlot, type Draft, type Keyed } from "./draft";
import { ItemOrClassField } from "./item-or-class-field";
import { MaterialSlot } from "./material-slot";
import { SlotFrame, type SlotProps } from "./slot-frame";
import type { SlotEditor } from "./use-slot-editor";

export const slotListNames = ["input", "output", "people", "resources"] as const;
type ListName = (typeof slotListNames)[number];

function slotsIn(draft: Draft, list: ListName, step: string | null): AnySlot[] {
  const isMaterial = list === "input" || list === "output";
  const slots: AnySlot[] = isMaterial
    ? draft.slots.filter(({ role }) => role === list)
    : draft[list];
  return slots.filter((slot) => slot.step === step);
}

function withSlot(draft: Draft, list: ListName, step: string | null): Draft {
  if (list === "people") {
    const added = { ...blankSlot(step), person: null, personClass: null };
    return { ...draft, people: [...draft.people, added] };
  }
  if (list === "resources") {
    const added = { ...blankSlot(step), equipment: null, equipmentClass: null };
    return { ...draft, resources: [...draft.resources, added] };
  }
  return { ...draft, slots: [...draft.slots, blankMaterialSlot(list, step)] };
}

/** Some of the lists of a step or, with a null step, of the whole run. An empty one is a button. */
export function SlotLists({
  editor,
  lists,
  step = null,
}: {
  editor: SlotEditor;
  lists: readonly ListName[];
  step?: string | null;
}): ReactNode {
  const t = useTranslations("operations.lists");
  const { draft } = editor;
  const isEmpty = (list: ListName): boolean => slotsIn(draft, list, step).length === 0;
  const addButton = (list: ListName): ReactNode => (
    <Button key={list} icon={Plus} onClick={() => editor.setDraft(withSlot(draft, list, step))}>
      {t(`${list}.add`)}
    </Button>
  );
  return (
    <>
      {lists
        .filter((list) => !isEmpty(list))
        .map((list) => (
          <Section key={list} title={t(`${list}.title`)} actions={addButton(list)}>
            <Card className="divide-y">
              {slotsIn(draft, list, step).map((slot, index) => {
                const props = { editor, label: `${t(`${list}.one`)} ${index + 1}` };
                if ("role" in slot) return <MaterialSlot key={slot.key} slot={slot} {...props} />;
                if ("person" in slot) return <Person key={slot.key} slot={slot} {...props} />;
                return <Resource key={slot.key} slot={slot} {...props} />;
              })}
            </Card>
          </Section>
        ))}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {lists.filter(isEmpty).map(addButton)}
      </div>
    </>
  );
}

function Person(props: SlotProps<Keyed<PersonSlot>>): ReactNode {
  const { editor, slot } = props;
  const t = useTranslations("operations");
  const original = editor.originalOf(slot);
  return (
    <SlotFrame {...props}>
      <ItemOrClassField
        label={t("who")}
        kind="person"
        none={t("anybody")}
        value={[slot.person, slot.personClass]}
        allowed={original && [original.person, original.personClass]}
        onChange={(person, personClass) => editor.change(slot, { person, personClass })}
      />
    </SlotFrame>
  );
}

function Resource(props: SlotProps<Keyed<ResourceSlot>>): ReactNode {
  const { editor, slot } = props;
  const t = useTranslations("operations");
  const original = editor.originalOf(slot);
  return (
    <SlotFrame {...props}>
      <ItemOrClassField
        label={t("equipment")}
        kind="equipment"
        value={[slot.equipment, slot.equipmentClass]}
        allowed={original && [original.equipment, original.equipmentClass]}
        onChange={(equipment, equipmentClass) => editor.change(slot, { equipment, equipmentClass })}
      />
    </SlotFrame>
  );
}
