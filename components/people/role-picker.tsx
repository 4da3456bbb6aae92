import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { builtInRoles } from "@/lib/kernel/actor";
import { CheckboxField, FieldError } from "../ui/field";

export function RolePicker({
  roles,
  onChange,
}: {
  roles: string[];
  onChange(roles: string[]): void;
}): ReactNode {
  const t = useTranslations();
  return (
    <fieldset>
      <legend className="text-sm font-medium">{t("people.roles")}</legend>
      <div className="grid grid-cols-2 gap-x-3">
        {builtInRoles.map((role) => (
          <CheckboxField
            key={role}
            label={t(`ui.role.${role}`)}
            checked={roles.includes(role)}
            onChange={(isChosen) =>
              onChange(isChosen ? [...roles, role] : roles.filter((other) => other !== role))
            }
          />
        ))}
      </div>
      {roles.length === 0 && <FieldError>{t("people.needsRole")}</FieldError>}
    </fieldset>
  );
}
