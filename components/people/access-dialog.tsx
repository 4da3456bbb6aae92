import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { AccountSummary } from "@/lib/features/identity/schemas";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { ResetDialog } from "./reset-dialog";
import { StandingRow, VerifiedRow } from "./standing-row";

/** Each takes the person and one line of text. Its words are under `access.<name>`. */
const changes = {
  verify: { type: "account.verify", field: "method" },
  unlock: { type: "account.unlock", field: "reason" },
  issueBadge: { type: "badge.issue", field: "code" },
  revokeBadge: { type: "badge.revoke", field: "reason" },
  revokePassword: { type: "password.revoke", field: "reason" },
} as const;
type Change = keyof typeof changes;

interface Props {
  person: AccountSummary;
  onClose(): void;
}

/** A person's password, badge, lock and standing as a signer. */
export function AccessDialog({ person, onClose }: Props): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const [change, setChange] = useState<Change | "reset">();
  const back = (): void => setChange(undefined);
  const { lockedAt, passwordRevoked, badge, shared, standing } = person;
  const button = (name: Change | "reset"): ReactNode => (
    <Button onClick={() => setChange(name)}>{t(`access.${name}.action`)}</Button>
  );

  function passwordState(): string {
    const { passwordExpiresAt, obstacle } = standing;
    if (passwordRevoked) return t("access.passwordRevoked");
    if (passwordExpiresAt === null) return t("access.firstPassword");
    const key = obstacle === "signer.password-expired" ? "passwordTooOld" : "passwordUntil";
    return t(`standing.${key}`, { time: format.time(passwordExpiresAt) });
  }

  if (change === "reset") return <ResetDialog person={person} onClose={back} />;
  if (change) return <ChangeDialog change={change} person={person} onClose={back} />;
  return (
    <Dialog
      title={person.name}
      description={t("people.knownAs", { login: person.login })}
      wide
      focusesFirstField={false}
      onClose={onClose}
    >
      <div className="divide-y">
        {lockedAt && (
          <StandingRow title={t("people.locked")} isDone={false} actions={button("unlock")}>
            {t("access.lockedSince", { time: format.time(lockedAt) })}
          </StandingRow>
        )}
        <StandingRow
          title={t("identity.password")}
          isDone={
            !passwordRevoked &&
            standing.passwordExpiresAt !== null &&
            standing.obstacle !== "signer.password-expired"
          }
          actions={
            <>
              {!passwordRevoked && button("revokePassword")}
              {button("reset")}
            </>
          }
        >
          {passwordState()}
        </StandingRow>
        <StandingRow
          title={t("access.badge")}
          isDone={badge !== null}
          actions={
            <>
              {badge && button("revokeBadge")}
              {button("issueBadge")}
            </>
          }
        >
          {badge ?? t("access.noBadge")}
        </StandingRow>
        {!shared && (
          <>
            <VerifiedRow verified={standing.verified} actions={button("verify")} />
            <StandingRow title={t("standing.acceptance")} isDone={standing.acceptedAt !== null}>
              {standing.acceptedAt
                ? t("standing.accepted", { time: format.time(standing.acceptedAt) })
                : t("access.notAccepted")}
            </StandingRow>
          </>
        )}
      </div>
    </Dialog>
  );
}

function ChangeDialog({ change, person, onClose }: Props & { change: Change }): ReactNode {
  const t = useTranslations("access");
  const command = useCommand();
  const [text, setText] = useState("");
  const { type, field } = changes[change];
  async function send(): Promise<void> {
    if (await command.run(type, { id: person.id, [field]: text })) onClose();
  }
  return (
    <Dialog
      title={t(`${change}.action`)}
      description={t(`${change}.text`, { name: person.name })}
      onClose={onClose}
    >
      <ServerForm
        action={command}
        label={t(`${change}.action`)}
        variant={change.startsWith("revoke") ? "danger" : "primary"}
        onSubmit={send}
      >
        <TextField
          label={t(field)}
          required
          value={text}
          onChange={setText}
          error={command.fieldError(field)}
        />
      </ServerForm>
    </Dialog>
  );
}
