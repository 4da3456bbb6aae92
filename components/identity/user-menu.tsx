import { CircleUserRound, KeyRound, Languages, LogOut } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Actor } from "@/lib/kernel/actor";
import { api, ApiError } from "../data/api";
import { userStore } from "../data/session";
import { tablet } from "../data/tablet";
import { useAction } from "../data/use-action";
import { Dialog } from "../ui/dialog";
import { Menu, MenuItem, MenuLabel } from "../ui/menu";
import { Notice } from "../ui/notice";
import { useRoleName } from "./role-name";

const LanguageDialog = dynamic(
  () => import("../languages/language-dialog").then((loaded) => loaded.LanguageDialog),
  { loading: () => null },
);

const PasswordDialog = dynamic(
  () => import("./password-dialog").then((loaded) => loaded.PasswordDialog),
  { loading: () => null },
);

/** The cookie can only be ended by the server, so without it nobody is told they are logged out. */
async function logOut(): Promise<void> {
  await api("/api/logout", { method: "POST" }).catch((error: unknown) => {
    if (!(error instanceof ApiError && error.status === 401)) throw error;
  });
  await tablet.storage.answers.clear();
  userStore.set(null);
  location.replace("/login");
}

export function UserMenu({ user }: { user: Actor }): ReactNode {
  const t = useTranslations();
  const [dialog, setDialog] = useState<"password" | "language">();
  const leave = useAction(logOut);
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
        <MenuItem icon={Languages} onSelect={() => setDialog("language")}>
          {t("languages.language")}
        </MenuItem>
        <MenuItem icon={KeyRound} onSelect={() => setDialog("password")}>
          {t("identity.changePassword")}
        </MenuItem>
        <MenuItem icon={LogOut} onSelect={() => void leave.run()}>
          {t("identity.logOut")}
        </MenuItem>
      </Menu>
      {dialog === "password" && <PasswordDialog onClose={() => setDialog(undefined)} />}
      {dialog === "language" && <LanguageDialog onClose={() => setDialog(undefined)} />}
      {leave.error && (
        <Dialog title={t("identity.stillLoggedIn")} onClose={leave.clear}>
          <Notice tone="warn">{leave.error}</Notice>
        </Dialog>
      )}
    </>
  );
}
