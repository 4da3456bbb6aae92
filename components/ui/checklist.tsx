import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { fold } from "@/lib/kernel/names";
import { CheckboxField, FieldError, TextField, type Choice } from "./field";

const searchableFrom = 40;

/** A choice of several. A long list gets a search box, and shows what is ticked plus the matches. */
export function Checklist({
  label,
  hint,
  error,
  choices,
  values,
  onChange,
}: {
  label: string;
  hint?: string;
  error?: string;
  choices: readonly Choice[];
  values: readonly string[];
  onChange(values: string[]): void;
}): ReactNode {
  const t = useTranslations("ui");
  const [search, setSearch] = useState("");
  const isLong = choices.length > searchableFrom;
  const matches = choices
    .filter((each) => fold(each.label).includes(fold(search)))
    .slice(0, searchableFrom);
  const shown = choices.filter((each) => matches.includes(each) || values.includes(each.value));
  return (
    <fieldset className="min-w-0">
      <legend className="text-sm font-medium">{label}</legend>
      {hint && <p className="text-sm text-muted">{hint}</p>}
      {isLong && (
        <TextField
          label={t("findAmong", { count: choices.length })}
          value={search}
          onChange={setSearch}
        />
      )}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] gap-x-3">
        {shown.map(({ value, label: text }) => (
          <CheckboxField
            key={value}
            label={text}
            checked={values.includes(value)}
            onChange={(isChosen) =>
              onChange(isChosen ? [...values, value] : values.filter((other) => other !== value))
            }
          />
        ))}
      </div>
      {error && <FieldError>{error}</FieldError>}
    </fieldset>
  );
}
