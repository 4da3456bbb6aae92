import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Slot } from "@/lib/features/operations/replica";
import { useCatalog } from "../plant/catalog";
import { offered, unitOptions } from "../plant/options";
import { SelectField } from "../ui/field";
import type { Keyed } from "./draft";
import { ItemOrClassField } from "./item-or-class-field";
import { OutputFields } from "./output-fields";
import { QuantityFields } from "./quantity-fields";
import { SlotFrame, type SlotProps } from "./slot-frame";
import { useSlotWords } from "./use-slot-words";

export function MaterialSlot(props: SlotProps<Keyed<Slot>>): ReactNode {
  const { editor, slot } = props;
  const t = useTranslations("operations");
  const catalog = useCatalog();
  const words = useSlotWords();
  const original = editor.originalOf(slot);
  const unitOf = (material: string | null | undefined): string | undefined =>
    catalog.materials.find(({ code }) => code === material)?.unit ?? undefined;

  function chooseMaterial(material: string | null, materialClass: string | null): void {
    const members = catalog.classes.find(
      ({ kind, code }) => kind === "material" && code === materialClass,
    )?.members;
    const unit = original?.unit ?? unitOf(material ?? members?.[0]) ?? slot.unit;
    editor.change(slot, { material, materialClass, unit });
  }

  const unitField = (
    <SelectField
      label={t("unit")}
      none={t("choose")}
      choices={offered(unitOptions(catalog, unitOf(slot.material)), slot.unit)}
      value={slot.unit}
      onChange={(unit) => editor.change(slot, { unit })}
      required
    />
  );
  const more = (
    <>
      {!slot.materialClass && unitField}
      <ItemOrClassField
        label={t(`location.${slot.role}`)}
        kind="equipment"
        none={t(`noLocation.${slot.role}`)}
        value={[slot.location, slot.locationClass]}
        allowed={original && [original.location, original.locationClass]}
        onChange={(location, locationClass) => editor.change(slot, { location, locationClass })}
      />
      {slot.role === "output" && <OutputFields {...props} />}
    </>
  );
  return (
    <SlotFrame {...props} summary={words.details(slot, editor.nameOf).join(" · ")} more={more}>
      <ItemOrClassField
        label={t("material")}
        kind="material"
        value={[slot.material, slot.materialClass]}
        allowed={original && [original.material, original.materialClass]}
        onChange={chooseMaterial}
      />
      <QuantityFields {...props} />
      {slot.materialClass && unitField}
    </SlotFrame>
  );
}
