import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { AccountSummary } from "@/lib/features/identity/schemas";
import { RecordTrail } from "../audit/record-trail";
import { useCommand } from "../data/use-action";
import { RecordProperties } from "../properties/record-properties";
import { Dialog } from "../ui/dialog";
import { CheckboxField, TextField } from "../ui/field";
import { ServerForm } from "../data/server-form";
import { RolePicker } from "./role-picker";

export function EditPersonDialog({
  person,
  onClose,
}: {
  person: AccountSummary;
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const command = useCommand();
  const [name, setName] = useState(person.name);
  const [roles, setRoles] = useState(person.roles);
  const [active, setActive] = useState(person.active);

  async function save(): Promise<void> {
    const { id, version } = person;
    if (await command.run("account.update", { id, version, name, roles, active })) onClose();
  }

  return (
    <Dialog
      title={person.name}
      description={t("people.knownAs", { login: person.login })}
      onClose={onClose}
    >
      <ServerForm
        action={command}
        label={t("ui.save")}
        isComplete={roles.length > 0}
        onSubmit={save}
      >
        <TextField
          label={t("identity.fullName")}
          required
          value={name}
          onChange={setName}
          error={command.fieldError("name")}
        />
        <RolePicker roles={roles} onChange={setRoles} />
        <div className="border-t pt-2">
          <CheckboxField label={t("people.active")} checked={active} onChange={setActive} />
          <p className="text-sm text-muted">{t("people.activeHint")}</p>
        </div>
      </ServerForm>
      <RecordProperties kind="person" record={person.id} />
      <RecordTrail kind="person" record={person.id} />
    </Dialog>
  );
}
