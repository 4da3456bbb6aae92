import { useTranslations } from "use-intl";
import type { SlotRule } from "@/lib/features/slot-rule";
import { useRoleName } from "../identity/role-name";

/** Who can fill a slot, in words. */
export function useSignerText(): (slot: SlotRule & { userName?: string | null }) => string {
  const t = useTranslations();
  const roleName = useRoleName();
  return ({ role, user, userName, right }) =>
    right
      ? t("signing.anyoneWho", { right: t(`rightNames.${right}`) })
      : (userName ?? user ?? roleName(role ?? ""));
}
