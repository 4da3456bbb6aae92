import type { ReactNode } from "react";
import { useApi } from "../data/use-api";
import type { Overview } from "../numbering/overview";
import { SelectField } from "../ui/field";
import { plainChoices } from "../data/use-choices";

/** A choice of one of the plant's numbering rules. */
export function RuleField({
  label,
  none,
  value,
  onChange,
}: {
  label: string;
  none: string;
  value: string | null;
  onChange(rule: string | null): void;
}): ReactNode {
  const rules = useApi<Overview>("/api/numbering").data?.body.rules;
  const choices = rules?.map(({ code, example }) => ({
    value: code,
    label: `${code} (${example})`,
  }));
  return (
    <SelectField
      label={label}
      none={none}
      choices={choices ?? plainChoices(value ? [value] : [])}
      value={value ?? ""}
      onChange={(rule) => onChange(rule || null)}
    />
  );
}
