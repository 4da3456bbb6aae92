"use client";

import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LoginHints } from "@/lib/features/identity/schemas";
import { Unreachable } from "../data/api";
import { useStore } from "../data/store";
import { useApi } from "../data/use-api";
import { loginLanguageStore } from "../languages/language";
import { LanguageField } from "../languages/language-field";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { EntryCard } from "./entry-card";
import { useEnter } from "./use-enter";

export function LoginScreen(): ReactNode {
  const t = useTranslations("identity");
  const roleName = useTranslations("ui.role");
  const hints = useApi<LoginHints>("/api/login");
  const enter = useEnter("/api/login");
  const language = useStore(loginLanguageStore);
  const [login, setLogin] = useState("");
  const [password, setPassword] = useState("");
  const { needsSetup = false, sampleLogins = [] } = hints.data?.body ?? {};
  const isOffline = hints.error instanceof Unreachable || hints.data?.savedAt !== undefined;

  const samples = sampleLogins.length > 0 && (
    <section className="flex flex-col gap-2">
      <h2 className="text-center text-sm text-muted">{t("sample")}</h2>
      <div className="grid grid-cols-2 gap-2">
        {sampleLogins.map((sample) => (
          <Button key={sample.login} disabled={enter.busy} onClick={() => enter.run(sample)}>
            {roleName(sample.login)}
          </Button>
        ))}
      </div>
    </section>
  );

  return (
    <EntryCard title={t("logIn")} below={samples}>
      {needsSetup && <Notice tone="info">{t("needsSetup")}</Notice>}
      {isOffline && !enter.error && <Notice tone="warn">{t("offline")}</Notice>}
      <Form onSubmit={() => enter.run({ login, password })}>
        <TextField
          label={t("userId")}
          value={login}
          onChange={setLogin}
          autoComplete="username"
          autoCapitalize="none"
          required
        />
        <TextField
          label={t("password")}
          type="password"
          value={password}
          onChange={setPassword}
          autoComplete="current-password"
          required
        />
        {enter.error && <Notice tone="bad">{enter.error}</Notice>}
        <Button type="submit" variant="primary" size="large" busy={enter.busy}>
          {t("logIn")}
        </Button>
      </Form>
      <LanguageField value={language} onChange={loginLanguageStore.set} />
    </EntryCard>
  );
}
