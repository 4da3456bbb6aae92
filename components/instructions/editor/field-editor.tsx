import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { fieldTypes, isNumeric } from "@/lib/features/instructions/schemas";
import type { BreachRule, FieldType } from "@/lib/features/instructions/schemas";
import { limits } from "@/lib/kernel/limits";
import { CheckboxField, SelectField, TextAreaField, TextField } from "../../ui/field";
import { FieldGrid } from "../../workflows/command-dialog";
import { BoundsFields } from "../bounds-fields";
import type { ErrorAt, FieldDraft } from "./draft";

const decimalCounts = Array.from({ length: limits.quantityDecimals + 1 }, (_, at) => String(at));
const plain = (value: string): { value: string; label: string } => ({ value, label: value });

export function FieldEditor({
  field,
  ownKey,
  otherNumbers,
  errorAt,
  onChange,
}: {
  field: FieldDraft;
  ownKey: string | undefined;
  /** The keys that a formula here can use. */
  otherNumbers: string[];
  errorAt: ErrorAt;
  onChange(change: Partial<FieldDraft>): void;
}): ReactNode {
  const t = useTranslations("instructions.editor");
  const words = useTranslations("instructions");
  const { type } = field;
  const control = (name: Exclude<keyof FieldDraft, "required">) => ({
    label: t(`field.${name}`),
    value: field[name],
    error: errorAt(name),
    onChange: (value: string) => onChange({ [name]: value }),
  });
  const rules = [...new Set<BreachRule>(["flag", "comment", "signature", field.onBreach])];
  const answers =
    type === "checkbox"
      ? [true, false].map((is) => ({ value: String(is), label: words(is ? "yes" : "no") }))
      : [...new Set(field.choices.split("\n").map((line) => line.trim()))]
          .filter(Boolean)
          .map(plain);

  return (
    <>
      <FieldGrid>
        <TextField {...control("label")} />
        <SelectField
          {...control("type")}
          choices={fieldTypes.map((value) => ({ value, label: t(`types.${value}`) }))}
          onChange={(value) => onChange({ type: value as FieldType, expected: "" })}
        />
        {type === "formula" && (
          <>
            <TextField
              {...control("formula")}
              hint={t("formulaHint", { names: otherNumbers.join(", ") || "–" })}
            />
            <SelectField {...control("decimals")} choices={decimalCounts.map(plain)} />
          </>
        )}
        {type === "choice" && <TextAreaField {...control("choices")} hint={t("choicesHint")} />}
        {isNumeric(field) ? (
          <>
            <TextField {...control("unit")} />
            <TextField {...control("key")} placeholder={ownKey} />
          </>
        ) : type === "checkbox" || type === "choice" ? (
          <SelectField {...control("expected")} none={t("anything")} choices={answers} />
        ) : (
          <TextField
            {...control("expected")}
            type={type === "datetime" ? "datetime-local" : "text"}
          />
        )}
      </FieldGrid>
      {isNumeric(field) && <BoundsFields typed={field} errorAt={errorAt} onChange={onChange} />}
      <FieldGrid>
        <SelectField
          {...control("onBreach")}
          choices={rules.map((value) => ({ value, label: t(`rules.${value}`) }))}
        />
        {type !== "formula" && (
          <div className="self-end">
            <CheckboxField
              label={t("field.required")}
              checked={field.required}
              onChange={(required) => onChange({ required })}
            />
          </div>
        )}
      </FieldGrid>
    </>
  );
}
