import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Slot } from "@/lib/features/operations/replica";
import { finalStatuses, namings, outputKinds } from "@/lib/features/operations/schemas";
import { SelectField, TextField } from "../ui/field";
import { usualPrefix, type Keyed } from "./draft";
import { RuleField } from "./rule-field";
import type { SlotProps } from "./slot-frame";

/** What an output is, how it ends and how its lots are named. */
export function OutputFields({ editor, slot }: SlotProps<Keyed<Slot>>): ReactNode {
  const t = useTranslations("operations");
  const change = (fields: Partial<Slot>): void => editor.change(slot, fields);
  const inputs = editor.draft.slots.filter(({ role }) => role === "input");
  return (
    <>
      <SelectField
        label={t("kind")}
        choices={outputKinds.map((value) => ({ value, label: t(`kinds.${value}`) }))}
        value={slot.kind ?? ""}
        onChange={(kind) =>
          change({
            kind: kind as Slot["kind"],
            finalStatus: kind === "scrap" ? null : (slot.finalStatus ?? "complete"),
          })
        }
      />
      {slot.kind !== "scrap" && (
        <SelectField
          label={t("finalStatus")}
          choices={finalStatuses.map((value) => ({ value, label: t(`finalStatuses.${value}`) }))}
          value={slot.finalStatus ?? ""}
          onChange={(status) => change({ finalStatus: status as Slot["finalStatus"] })}
        />
      )}
      <SelectField
        label={t("naming")}
        choices={namings.map((value) => ({ value, label: t(`namings.${value}`) }))}
        value={slot.naming ?? ""}
        onChange={(naming) =>
          change({
            naming: naming as Slot["naming"],
            rule: null,
            nameFrom: naming === "from-input" ? (inputs[0]?.key ?? null) : null,
          })
        }
      />
      {slot.naming === "auto" && (
        <RuleField
          label={t("rule")}
          none={t("noRule")}
          value={slot.rule}
          onChange={(rule) => change({ rule })}
        />
      )}
      {slot.naming === "auto" && !slot.rule && (
        <TextField
          label={t("prefix")}
          placeholder={usualPrefix(slot) ?? undefined}
          value={slot.prefix ?? ""}
          onChange={(prefix) => change({ prefix: prefix || null })}
        />
      )}
      {slot.naming === "from-input" && (
        <SelectField
          label={t("nameFrom")}
          none={t("choose")}
          choices={inputs.map(({ key }) => ({ value: key, label: editor.nameOf(key) }))}
          value={slot.nameFrom ?? ""}
          onChange={(key) => change({ nameFrom: key || null })}
          required
        />
      )}
    </>
  );
}
