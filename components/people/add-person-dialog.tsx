import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useCommand } from "../data/use-action";
import { blankPassword, isConfirmed, NewPasswordFields } from "../identity/new-password";
import { Dialog } from "../ui/dialog";
import { CheckboxField, TextField } from "../ui/field";
import { ServerForm } from "../data/server-form";
import { RolePicker } from "./role-picker";

export function AddPersonDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations();
  const command = useCommand();
  const [name, setName] = useState("");
  const [login, setLogin] = useState("");
  const [roles, setRoles] = useState(["operator"]);
  const [shared, setShared] = useState(false);
  const [secret, setSecret] = useState(blankPassword);

  async function add(): Promise<void> {
    const person = { name, login, roles, shared, password: secret.password };
    if (await command.run("person.create", person)) onClose();
  }

  return (
    <Dialog title={t("people.addPerson")} onClose={onClose}>
      <ServerForm
        action={command}
        label={t("people.add")}
        isComplete={roles.length > 0 && isConfirmed(secret)}
        onSubmit={add}
      >
        <TextField
          label={t("identity.fullName")}
          required
          value={name}
          onChange={setName}
          error={command.fieldError("name")}
        />
        <TextField
          label={t("identity.userId")}
          hint={t("people.userIdHint")}
          autoCapitalize="none"
          required
          value={login}
          onChange={setLogin}
          error={command.fieldError("login")}
        />
        <RolePicker roles={roles} onChange={setRoles} />
        <NewPasswordFields
          value={secret}
          onChange={setSecret}
          error={command.fieldError("password")}
        />
        <div className="border-t pt-2">
          <CheckboxField label={t("people.shared")} checked={shared} onChange={setShared} />
          <p className="text-sm text-muted">{t("people.sharedHint")}</p>
        </div>
      </ServerForm>
    </Dialog>
  );
}
