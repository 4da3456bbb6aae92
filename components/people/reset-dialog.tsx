import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { resetCodeMinutes, type AccountSummary } from "@/lib/features/identity/schemas";
import { api } from "../data/api";
import { ServerForm } from "../data/server-form";
import { useAction } from "../data/use-action";
import { UserIdField } from "../identity/user-id-field";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";

export function ResetDialog({
  person: { id, name },
  onClose,
}: {
  person: AccountSummary;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("access");
  const [reason, setReason] = useState("");
  const [login, setLogin] = useState("");
  const [password, setPassword] = useState("");
  const [code, setCode] = useState<string>();
  // The idle lock keeps what was typed, which must not include the second person's password.
  useEffect(() => () => setPassword(""), []);
  const reset = useAction(async () => {
    setPassword("");
    const body = { id, reason, witness: { login, password } };
    setCode((await api<{ code: string }>("/api/password-resets", { body })).code);
  });

  return (
    <Dialog
      title={t("reset.action")}
      description={t(code ? "reset.handOver" : "reset.text", { name, minutes: resetCodeMinutes })}
      onClose={onClose}
    >
      {code ? (
        <output className="rounded-lg bg-sunken p-4 text-center font-mono text-2xl tracking-wider">
          {code}
        </output>
      ) : (
        <ServerForm action={reset} label={t("reset.action")} variant="danger" onSubmit={reset.run}>
          <TextField label={t("reason")} required value={reason} onChange={setReason} />
          <UserIdField
            label={t("reset.witness")}
            hint={t("reset.witnessHint")}
            value={login}
            onChange={setLogin}
          />
          <TextField
            label={t("reset.witnessPassword")}
            type="password"
            autoComplete="new-password"
            required
            value={password}
            onChange={setPassword}
          />
        </ServerForm>
      )}
    </Dialog>
  );
}
