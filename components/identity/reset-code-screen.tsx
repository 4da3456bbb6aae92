import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { EntryCard } from "./entry-card";
import { blankPassword, isConfirmed, NewPasswordFields } from "./new-password";
import { useEnter } from "./use-enter";

export function ResetCodeScreen({ onBack }: { onBack(): void }): ReactNode {
  const t = useTranslations();
  const enter = useEnter("/api/login/reset");
  const [login, setLogin] = useState("");
  const [code, setCode] = useState("");
  const [secret, setSecret] = useState(blankPassword);
  return (
    <EntryCard title={t("identity.reset.title")}>
      <p className="text-muted">{t("identity.reset.text")}</p>
      <Form
        onSubmit={() =>
          isConfirmed(secret) && enter.run({ login, code, password: secret.password })
        }
      >
        <TextField
          label={t("identity.userId")}
          value={login}
          onChange={setLogin}
          autoComplete="username"
          autoCapitalize="none"
          required
        />
        <TextField
          label={t("identity.reset.code")}
          value={code}
          onChange={setCode}
          autoCapitalize="characters"
          spellCheck={false}
          required
        />
        <NewPasswordFields
          value={secret}
          onChange={setSecret}
          error={enter.fieldError("password")}
        />
        {enter.error && <Notice tone="bad">{enter.error}</Notice>}
        <Button type="submit" variant="primary" size="large" busy={enter.busy}>
          {t("identity.reset.save")}
        </Button>
        <Button variant="quiet" onClick={onBack}>
          {t("ui.back")}
        </Button>
      </Form>
    </EntryCard>
  );
}
