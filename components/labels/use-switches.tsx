import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { CheckboxField } from "../ui/field";

interface Switches {
  isDefault: boolean;
  disabled: boolean;
}

/** The two switches that templates and printers share, and their checkboxes. */
export function useSwitches(
  saved: Switches | undefined,
  defaultLabel: string,
): [Switches, ReactNode] {
  const t = useTranslations("labels.setup");
  const [isDefault, setIsDefault] = useState(saved?.isDefault ?? false);
  const [disabled, setDisabled] = useState(saved?.disabled ?? false);
  return [
    { isDefault, disabled },
    <div key="switches" className="flex flex-wrap gap-x-6">
      <CheckboxField label={defaultLabel} checked={isDefault} onChange={setIsDefault} />
      <CheckboxField label={t("off")} checked={disabled} onChange={setDisabled} />
    </div>,
  ];
}
