"use client";

import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { EntryCard } from "./entry-card";
import { blankPassword, isConfirmed, NewPasswordFields } from "./new-password";
import { useEnter } from "./use-enter";

export function SetupScreen(): ReactNode {
  const t = useTranslations("identity");
  const enter = useEnter("/api/login/first-administrator");
  const [name, setName] = useState("");
  const [login, setLogin] = useState("");
  const [secret, setSecret] = useState(blankPassword);
  // The token is in the fragment, which browsers send to no server and no log.
  const token = location.hash.slice(1);

  if (!token) {
    return (
      <EntryCard title={t("setup.title")}>
        <Notice tone="info">{t("setup.noToken")}</Notice>
      </EntryCard>
    );
  }
  return (
    <EntryCard title={t("setup.title")}>
      <p className="text-muted">{t("setup.text")}</p>
      <Form
        onSubmit={() =>
          isConfirmed(secret) && enter.run({ token, name, login, password: secret.password })
        }
      >
        <TextField
          label={t("fullName")}
          value={name}
          onChange={setName}
          autoComplete="name"
          required
        />
        <TextField
          label={t("userId")}
          value={login}
          onChange={setLogin}
          autoComplete="username"
          autoCapitalize="none"
          required
        />
        <NewPasswordFields
          value={secret}
          onChange={setSecret}
          error={enter.fieldError("password")}
        />
        {enter.error && <Notice tone="bad">{enter.error}</Notice>}
        <Button type="submit" variant="primary" size="large" busy={enter.busy}>
          {t("setup.create")}
        </Button>
      </Form>
    </EntryCard>
  );
}
