import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Actor } from "@/lib/kernel/actor";
import { policyStore } from "../data/session";
import { useStore } from "../data/store";
import { connectionStore } from "../data/tablet";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { EntryCard } from "./entry-card";
import { LoginForm } from "./login-form";
import { logOut } from "./presence";
import { SampleLogins } from "./sample-logins";
import { useEnter } from "./use-enter";

export function LockScreen({ user }: { user: Actor }): ReactNode {
  const t = useTranslations("identity");
  const enter = useEnter();
  const isOffline = useStore(connectionStore) === "offline";
  const policy = useStore(policyStore);
  return (
    <EntryCard title={t("locked.title")} below={<SampleLogins enter={enter} />}>
      <p className="text-muted">{t("locked.text", { name: user.name })}</p>
      {isOffline && !enter.error && (
        <Notice tone="warn">{t(policy?.offlineLogin ? "offlineLogin" : "offline")}</Notice>
      )}
      <LoginForm enter={enter} />
      <Button variant="quiet" onClick={() => void logOut()}>
        {t("logOut")}
      </Button>
    </EntryCard>
  );
}
