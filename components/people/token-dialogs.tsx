import { Check, Copy } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { AccountSummary } from "@/lib/features/identity/schemas";
import { api } from "../data/api";
import { useAction, useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { ServerForm } from "../data/server-form";
import { RolePicker } from "./role-picker";

export function NewTokenDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations("people");
  const [name, setName] = useState("");
  const [roles, setRoles] = useState(["operator"]);
  const [token, setToken] = useState<string>();
  const make = useAction(async () => {
    setToken((await api<{ token: string }>("/api/tokens", { body: { name, roles } })).token);
  });
  return (
    <Dialog title={t("newToken")} onClose={onClose}>
      {token ? (
        <ShownOnce token={token} />
      ) : (
        <ServerForm
          action={make}
          label={t("makeToken")}
          isComplete={roles.length > 0}
          onSubmit={make.run}
        >
          <TextField
            label={t("name")}
            hint={t("tokenNameHint")}
            required
            value={name}
            onChange={setName}
          />
          <RolePicker roles={roles} onChange={setRoles} />
        </ServerForm>
      )}
    </Dialog>
  );
}

function ShownOnce({ token }: { token: string }): ReactNode {
  const t = useTranslations("people");
  const [copying, setCopying] = useState<"copy" | "copied" | "copyFailed">("copy");
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(token).then(
      () => setCopying("copied"),
      () => setCopying("copyFailed"),
    );
  return (
    <>
      <Notice tone="warn">{t("shownOnce")}</Notice>
      <TextField
        label={t("token")}
        readOnly
        autoFocus
        value={token}
        onChange={() => {}}
        onFocus={(event) => event.target.select()}
        error={copying === "copyFailed" ? t("copyFailed") : undefined}
      />
      <Button variant="primary" icon={copying === "copied" ? Check : Copy} onClick={copy}>
        {t(copying === "copied" ? "copied" : "copy")}
      </Button>
    </>
  );
}

export function RevokeTokenDialog({
  token,
  onClose,
}: {
  token: AccountSummary;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("people");
  const command = useCommand();
  async function revoke(): Promise<void> {
    if (await command.run("account.update", { id: token.id, active: false })) onClose();
  }
  return (
    <Dialog
      title={t("revokeNamed", { name: token.name })}
      description={t("revokeHint")}
      onClose={onClose}
    >
      <ServerForm action={command} label={t("revoke")} variant="danger" onSubmit={revoke} />
    </Dialog>
  );
}
