import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { AccountSummary } from "@/lib/features/identity/schemas";
import type { RoleGroup } from "@/lib/features/roles/schemas";
import { QueryView } from "../data/query-view";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Checklist } from "../ui/checklist";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";
import { RolePicker } from "./role-picker";

export function GroupDialog({ group, onClose }: { group: RoleGroup; onClose(): void }): ReactNode {
  const t = useTranslations();
  const command = useCommand();
  const people = useApi<{ accounts: AccountSummary[] }>("/api/accounts");
  const [draft, setDraft] = useState(group);
  const isNew = group.version === 0;
  return (
    <Dialog title={isNew ? t("roles.newGroup") : group.name} wide onClose={onClose}>
      <ServerForm
        action={command}
        label={t("ui.save")}
        isComplete={draft.roles.length > 0}
        onSubmit={async () => (await command.run("group.define", draft)) && onClose()}
      >
        {isNew && (
          <TextField
            label={t("roles.name")}
            required
            value={draft.name}
            onChange={(name) => setDraft({ ...draft, name })}
          />
        )}
        <RolePicker roles={draft.roles} onChange={(roles) => setDraft({ ...draft, roles })} />
        <QueryView query={people}>
          {({ accounts }) => (
            <Checklist
              label={t("roles.members")}
              choices={accounts
                .filter(({ kind, active }) => kind === "person" && active)
                .map(({ id, name }) => ({ value: id, label: name }))}
              values={draft.members}
              onChange={(members) => setDraft({ ...draft, members })}
            />
          )}
        </QueryView>
      </ServerForm>
    </Dialog>
  );
}
