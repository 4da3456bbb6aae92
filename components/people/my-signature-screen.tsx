"use client";

import { useLiveQuery } from "dexie-react-hooks";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Session } from "@/lib/features/identity/schemas";
import { keyringOf } from "@/lib/features/keys/client/keyring";
import { api } from "../data/api";
import { QueryView } from "../data/query-view";
import { ServerForm } from "../data/server-form";
import { useUser } from "../data/session";
import { tablet } from "../data/tablet";
import { useAction } from "../data/use-action";
import { useApi } from "../data/use-api";
import { contactServer } from "../identity/contact-server";
import { PasswordDialog } from "../identity/password-dialog";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Card, Page, Section } from "../ui/page";
import { StandingRow, VerifiedRow } from "./standing-row";

/** What a person still has to do before they can sign. */
export function MySignatureScreen(): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const session = useApi<Session>("/api/session");
  const [dialog, setDialog] = useState<"password" | "accept">();
  const close = (): void => setDialog(undefined);

  function steps({ standing }: Session): ReactNode {
    const { obstacle, passwordExpiresAt, acceptedAt } = standing;
    if (obstacle === "signer.not-a-person") {
      return <Notice tone="info">{t("errors.signer.not-a-person")}</Notice>;
    }
    const isExpired = obstacle === "signer.password-expired";
    return (
      <>
        <Notice tone={obstacle ? "warn" : "good"}>
          {t(obstacle ? "mySignature.notReady" : "mySignature.ready")}
        </Notice>
        <Card className="divide-y px-4">
          <StandingRow
            title={t("identity.password")}
            isDone={passwordExpiresAt !== null && !isExpired}
            actions={
              <Button onClick={() => setDialog("password")}>{t("identity.changePassword")}</Button>
            }
          >
            {passwordExpiresAt === null
              ? t("mySignature.firstPassword")
              : t(isExpired ? "identity.passwordExpired" : "standing.passwordUntil", {
                  time: format.time(passwordExpiresAt),
                })}
          </StandingRow>
          <StandingRow
            title={t("standing.acceptance")}
            isDone={acceptedAt !== null}
            actions={
              !acceptedAt && (
                <Button onClick={() => setDialog("accept")}>{t("mySignature.read")}</Button>
              )
            }
          >
            {acceptedAt
              ? t("standing.accepted", { time: format.time(acceptedAt) })
              : t("mySignature.toAccept")}
          </StandingRow>
          <VerifiedRow verified={standing.verified} />
        </Card>
      </>
    );
  }

  return (
    <Page title={t("identity.mySignature")} width="narrow">
      <QueryView query={session}>{steps}</QueryView>
      <KeysHere />
      {dialog === "password" && <PasswordDialog onClose={close} />}
      {dialog === "accept" && <AcceptDialog onClose={close} />}
    </Page>
  );
}

function KeysHere(): ReactNode {
  const t = useTranslations("mySignature");
  const { id } = useUser();
  const keys = useLiveQuery(
    async () => (await keyringOf(tablet.storage).holders.get(id))?.keys ?? [],
    [id],
  );
  const purposes = keys?.map(({ purpose }) => purpose).join("-");
  return (
    keys && (
      <Section title={t("here")}>
        <Card className="p-4">{t(`keys.${purposes || "none"}`)}</Card>
      </Section>
    )
  );
}

function AcceptDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations();
  const { name } = useUser();
  const [password, setPassword] = useState("");
  const accept = useAction(async () => {
    setPassword("");
    await api("/api/session/acceptance", { body: { password } });
    contactServer().catch(() => {});
    onClose();
  });
  return (
    <Dialog title={t("standing.acceptance")} onClose={onClose}>
      <ServerForm action={accept} label={t("mySignature.accept")} onSubmit={accept.run}>
        <p className="rounded-lg bg-sunken p-4">{t("bindingStatement", { name })}</p>
        <TextField
          label={t("identity.password")}
          type="password"
          required
          value={password}
          onChange={setPassword}
        />
      </ServerForm>
    </Dialog>
  );
}
