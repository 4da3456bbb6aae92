import {
  BellRing,
  CircleUserRound,
  KeyRound,
  Languages,
  Lock,
  LogOut,
  PenLine,
} from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { topicsOf } from "@/lib/features/alerts/topics";
import type { Actor } from "@/lib/kernel/actor";
import { Menu, MenuItem, MenuLabel } from "../ui/menu";
import { lock, logOut } from "./presence";
import { useRoleName } from "./role-name";

const LanguageDialog = dynamic(
  () => import("../languages/language-dialog").then((loaded) => loaded.LanguageDialog),
  { loading: () => null },
);

const PasswordDialog = dynamic(
  () => import("./password-dialog").then((loaded) => loaded.PasswordDialog),
  { loading: () => null },
);

export function UserMenu({ user }: { user: Actor }): ReactNode {
  const t = useTranslations();
  const [dialog, setDialog] = useState<"password" | "language">();
  const roles = user.roles.map(useRoleName());

  return (
    <>
      <Menu
        icon={CircleUserRound}
        label={<span className="max-w-40 truncate text-sm max-lg:sr-only">{user.name}</span>}
      >
        <MenuLabel>
          <span className="block font-semibold text-ink">{user.name}</span>
          {roles.join(", ")}
        </MenuLabel>
        {topicsOf(user).length > 0 && (
          <MenuItem icon={BellRing} href="/alerts">
            {t("identity.alerts")}
          </MenuItem>
        )}
        <MenuItem icon={Languages} onSelect={() => setDialog("language")}>
          {t("languages.language")}
        </MenuItem>
        <MenuItem icon={PenLine} href="/my-signature">
          {t("identity.mySignature")}
        </MenuItem>
        <MenuItem icon={KeyRound} onSelect={() => setDialog("password")}>
          {t("identity.changePassword")}
        </MenuItem>
        <MenuItem icon={Lock} onSelect={() => void lock()}>
          {t("identity.lock")}
        </MenuItem>
        <MenuItem icon={LogOut} onSelect={() => void logOut()}>
          {t("identity.logOut")}
        </MenuItem>
      </Menu>
      {dialog === "password" && <PasswordDialog onClose={() => setDialog(undefined)} />}
      {dialog === "language" && <LanguageDialog onClose={() => setDialog(undefined)} />}
    </>
  );
}
