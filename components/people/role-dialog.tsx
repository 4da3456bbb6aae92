import { Copy } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Role } from "@/lib/features/roles/schemas";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { useRoleName } from "../identity/role-name";
import { Button } from "../ui/button";
import { Checklist } from "../ui/checklist";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";

/** A role at version 0 is new. A built-in one can only be read and copied. */
export function RoleDialog({
  role,
  rights,
  onClose,
}: {
  role: Role;
  rights: string[];
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const roleName = useRoleName();
  const command = useCommand();
  const [draft, setDraft] = useState(role);
  // A plant's own commands bring rights that have no message.
  const label = (right: string): string =>
    t.has(`rightNames.${right}`) ? t(`rightNames.${right}`) : right;

  if (draft.version === null) {
    return (
      <Dialog
        title={roleName(role.name)}
        description={t("roles.builtInHint")}
        wide
        onClose={onClose}
      >
        <ul className="list-inside list-disc sm:columns-2">
          {role.rights.map((right) => (
            <li key={right}>{label(right)}</li>
          ))}
        </ul>
        <Button icon={Copy} onClick={() => setDraft({ ...role, name: "", version: 0 })}>
          {t("roles.copy")}
        </Button>
      </Dialog>
    );
  }
  return (
    <Dialog title={draft.version === 0 ? t("roles.newRole") : role.name} wide onClose={onClose}>
      <ServerForm
        action={command}
        label={t("ui.save")}
        onSubmit={async () => (await command.run("role.define", draft)) && onClose()}
      >
        {draft.version === 0 && (
          <TextField
            label={t("roles.name")}
            required
            value={draft.name}
            error={command.fieldError("name")}
            onChange={(name) => setDraft({ ...draft, name })}
          />
        )}
        <Checklist
          label={t("roles.rights")}
          hint={t("roles.rightsHint")}
          choices={rights.map((value) => ({ value, label: label(value) }))}
          values={draft.rights}
          onChange={(chosen) => setDraft({ ...draft, rights: chosen })}
        />
      </ServerForm>
    </Dialog>
  );
}
