import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Slot } from "@/lib/features/operations/replica";
import { quantitySources, type QuantitySource } from "@/lib/features/operations/schemas";
import { PickMany } from "../plant/pick-many";
import { SelectField, TextField } from "../ui/field";
import type { Keyed } from "./draft";
import { RuleField } from "./rule-field";
import type { SlotProps } from "./slot-frame";

const takesAmount = (source: QuantitySource): boolean => source === "manual" || source === "fixed";

/** Where a slot's quantity comes from, and whatever that source needs. */
export function QuantityFields(props: SlotProps<Keyed<Slot>>): ReactNode {
  const { editor, slot } = props;
  const t = useTranslations("operations");
  const sources = quantitySources.filter((each) => each !== "sublots" || slot.role === "output");

  function chooseSource(source: QuantitySource): void {
    const inputs = editor.draft.slots.filter(
      ({ key, role, unit }) => role === "input" && unit === slot.unit && key !== slot.key,
    );
    editor.change(slot, {
      source,
      quantity: takesAmount(source) ? slot.quantity : null,
      linked: source === "combine" ? inputs.map(({ key }) => key) : [],
      serialRule: null,
    });
  }

  return (
    <>
      <SelectField
        label={t("source")}
        choices={sources.map((value) => ({ value, label: t(`sources.${value}`) }))}
        value={slot.source}
        onChange={(source) => chooseSource(source as QuantitySource)}
      />
      <SourceField {...props} />
    </>
  );
}

function SourceField({ editor, slot }: SlotProps<Keyed<Slot>>): ReactNode {
  const t = useTranslations("operations");
  const { source, linked } = slot;
  const others = editor.draft.slots
    .filter(
      ({ key, role }) =>
        key !== slot.key && (source !== "combine" || role === "input" || linked.includes(key)),
    )
    .map(({ key }) => ({ value: key, label: editor.nameOf(key) }));

  if (takesAmount(source)) {
    return (
      <TextField
        label={t(`amount.${source}`, { unit: slot.unit || "none" })}
        type="number"
        min={0}
        step="any"
        value={slot.quantity ?? ""}
        required={source === "fixed"}
        onChange={(quantity) => editor.change(slot, { quantity: quantity || null })}
      />
    );
  }
  if (source === "sublots") {
    return (
      <RuleField
        label={t("serialRule")}
        none={t("noSerialRule")}
        value={slot.serialRule}
        onChange={(serialRule) => editor.change(slot, { serialRule })}
      />
    );
  }
  if (source === "combine") {
    return (
      <PickMany
        label={t("linked.combine")}
        options={others}
        values={linked}
        required
        onChange={(keys) => editor.change(slot, { linked: keys })}
      />
    );
  }
  return (
    <SelectField
      label={t(`linked.${source}`)}
      none={t("choose")}
      choices={others}
      value={linked[0] ?? ""}
      required
      onChange={(key) => editor.change(slot, { linked: key ? [key] : [] })}
    />
  );
}
