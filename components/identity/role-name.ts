import { useTranslations } from "use-intl";
import { builtInRoles } from "@/lib/kernel/actor";

/** A built-in role's name is translated. A plant's own is shown as the plant wrote it. */
export function useRoleName(): (role: string) => string {
  const t = useTranslations("ui.role");
  return (role) => (builtInRoles.some((builtIn) => builtIn === role) ? t(role) : role);
}
