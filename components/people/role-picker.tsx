import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RoleCatalogue } from "@/lib/features/roles/schemas";
import { builtInRoles } from "@/lib/kernel/actor";
import { useApi } from "../data/use-api";
import { useRoleName } from "../identity/role-name";
import { Checklist } from "../ui/checklist";

export function RolePicker({
  roles,
  onChange,
}: {
  roles: string[];
  onChange(roles: string[]): void;
}): ReactNode {
  const t = useTranslations("people");
  const roleName = useRoleName();
  const known = useApi<RoleCatalogue>("/api/roles").data?.body.roles.map(({ name }) => name);
  return (
    <Checklist
      label={t("roles")}
      choices={(known ?? builtInRoles).map((value) => ({ value, label: roleName(value) }))}
      values={roles}
      onChange={onChange}
      error={roles.length === 0 ? t("needsRole") : undefined}
    />
  );
}
