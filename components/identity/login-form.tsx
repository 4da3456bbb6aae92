import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import type { useEnter } from "./use-enter";
import { UserIdField } from "./user-id-field";

export function LoginForm({ enter }: { enter: ReturnType<typeof useEnter> }): ReactNode {
  const t = useTranslations("identity");
  const [login, setLogin] = useState("");
  const [password, setPassword] = useState("");

  function submit(): void {
    setPassword("");
    void enter.run({ login, password });
  }

  return (
    <Form onSubmit={submit}>
      <UserIdField value={login} onChange={setLogin} autoComplete="username" autoFocus />
      <TextField
        label={t("password")}
        type="password"
        value={password}
        onChange={setPassword}
        autoComplete="current-password"
        required
      />
      {enter.error && <Notice tone="bad">{enter.error}</Notice>}
      {enter.refusal?.body.code === "login.wrong" && (
        <p className="text-sm text-muted">{t("mayBeLocked")}</p>
      )}
      <Button type="submit" variant="primary" size="large" busy={enter.busy}>
        {t("logIn")}
      </Button>
    </Form>
  );
}
