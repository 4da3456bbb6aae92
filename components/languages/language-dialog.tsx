import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { ServerForm } from "../data/server-form";
import { userStore, useUser } from "../data/session";
import { useCommand } from "../data/use-action";
import { Dialog } from "../ui/dialog";
import { LanguageField } from "./language-field";

export function LanguageDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations();
  const user = useUser();
  const command = useCommand();
  const [language, setLanguage] = useState(user.language ?? null);

  async function save(): Promise<void> {
    if (!(await command.run("account.set-language", { language }))) return;
    userStore.set({ ...user, language });
    onClose();
  }

  return (
    <Dialog title={t("languages.yours")} description={t("languages.hint")} onClose={onClose}>
      <ServerForm action={command} label={t("ui.save")} onSubmit={save}>
        <LanguageField value={language} onChange={setLanguage} />
      </ServerForm>
    </Dialog>
  );
}
