"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LoginHints } from "@/lib/features/identity/schemas";
import { Unreachable } from "../data/api";
import { policyStore } from "../data/session";
import { useStore } from "../data/store";
import { useApi } from "../data/use-api";
import { loginLanguageStore } from "../languages/language";
import { LanguageField } from "../languages/language-field";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { EntryCard } from "./entry-card";
import { LoginForm } from "./login-form";
import { endOldLogin } from "./presence";
import { ResetCodeScreen } from "./reset-code-screen";
import { SampleLogins } from "./sample-logins";
import { useEnter } from "./use-enter";

export function LoginScreen(): ReactNode {
  const t = useTranslations("identity");
  const hints = useApi<LoginHints>("/api/login", { live: false });
  const enter = useEnter();
  const language = useStore(loginLanguageStore);
  const policy = useStore(policyStore);
  const [hasCode, setHasCode] = useState(false);
  const isOffline = hints.error instanceof Unreachable || hints.data?.savedAt !== undefined;
  useEffect(() => void endOldLogin(), []);

  if (hasCode) return <ResetCodeScreen onBack={() => setHasCode(false)} />;
  return (
    <EntryCard title={t("logIn")} below={<SampleLogins enter={enter} />}>
      {hints.data?.body.needsSetup && <Notice tone="info">{t("needsSetup")}</Notice>}
      {isOffline && !enter.error && (
        <Notice tone="warn">{t(policy?.offlineLogin ? "offlineLogin" : "offline")}</Notice>
      )}
      <LoginForm enter={enter} />
      <Button variant="quiet" onClick={() => setHasCode(true)}>
        {t("reset.open")}
      </Button>
      <LanguageField value={language} onChange={loginLanguageStore.set} />
    </EntryCard>
  );
}
