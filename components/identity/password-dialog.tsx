import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Session } from "@/lib/features/identity/schemas";
import { api } from "../data/api";
import { NeedsServer } from "../data/query-view";
import { noteSession } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { useAction } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { keepKeys } from "./keep-keys";
import { blankPassword, isConfirmed, NewPasswordFields } from "./new-password";
import { withCookie } from "./presence";

export function PasswordDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations("identity");
  const isOnline = useIsOnline();
  const [current, setCurrent] = useState("");
  const [secret, setSecret] = useState(blankPassword);
  const [isDone, setIsDone] = useState(false);
  const change = useAction(async () => {
    const body = { current, password: secret.password };
    const session = await withCookie(() => api<Session>("/api/session/password", { body }));
    noteSession(session);
    void keepKeys({ login: session.user.login, password: secret.password });
    setIsDone(true);
  });

  return (
    <Dialog title={t("changePassword")} onClose={onClose}>
      {isDone ? (
        <Notice tone="good">{t("passwordChanged")}</Notice>
      ) : (
        <Form onSubmit={() => isConfirmed(secret) && change.run()}>
          {!isOnline && <NeedsServer />}
          <TextField
            label={t("currentPassword")}
            type="password"
            autoComplete="current-password"
            value={current}
            onChange={setCurrent}
            required
          />
          <NewPasswordFields
            value={secret}
            onChange={setSecret}
            error={change.fieldError("password")}
          />
          {change.error && <Notice tone="bad">{change.error}</Notice>}
          <Button type="submit" variant="primary" busy={change.busy} disabled={!isOnline}>
            {t("changePassword")}
          </Button>
        </Form>
      )}
    </Dialog>
  );
}
