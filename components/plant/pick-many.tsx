import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { SelectField } from "../ui/field";
import { labelOf } from "../data/use-choices";
import { offered, type Option } from "./options";

/** A list to add from, above what has been chosen. */
export function PickMany({
  label,
  hint,
  options,
  values,
  required = false,
  onChange,
}: {
  label: string;
  hint?: string;
  options: readonly Option[];
  values: readonly string[];
  required?: boolean;
  onChange(values: string[]): void;
}): ReactNode {
  const t = useTranslations("plant");
  const chosen = new Set(values);
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <SelectField
        label={label}
        hint={values.length === 0 ? hint : undefined}
        none={t("addOne")}
        choices={offered(options).filter(({ value }) => !chosen.has(value))}
        value=""
        required={required && values.length === 0}
        onChange={(value) => value && onChange([...values, value])}
      />
      <ul className="flex flex-wrap gap-2 empty:hidden">
        {values.map((value) => (
          <li key={value} className="flex items-center rounded-lg bg-sunken pl-3 wrap-anywhere">
            {labelOf(options, value)}
            <Button
              variant="quiet"
              icon={X}
              aria-label={t("remove", { name: labelOf(options, value) })}
              onClick={() => onChange(values.filter((each) => each !== value))}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
