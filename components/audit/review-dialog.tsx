import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { reviewOutcomes, type Review, type Scope } from "@/lib/features/audit/schemas";
import { limits } from "@/lib/kernel/limits";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { Dialog } from "../ui/dialog";
import { TextAreaField } from "../ui/field";
import { Segmented } from "../ui/segmented";

export function ReviewDialog({
  scope,
  through,
  onSigned,
  onClose,
}: {
  scope: Scope;
  through: number;
  onSigned(): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("audit.review");
  const command = useCommand();
  const [outcome, setOutcome] = useState<Review["outcome"]>("accepted");
  const [findings, setFindings] = useState("");
  const input = { scope, through, outcome, findings };
  return (
    <Dialog title={t("title")} description={t("covers", { through })} onClose={onClose}>
      <ServerForm
        action={command}
        label={t("submit")}
        onSubmit={async () => (await command.run("audit.review", input)) && onSigned()}
        onCancel={onClose}
      >
        <TextAreaField
          label={t("findings")}
          hint={t("findingsHint")}
          required
          maxLength={limits.textLength}
          value={findings}
          onChange={setFindings}
        />
        <Segmented<Review["outcome"]>
          label={t("outcome")}
          value={outcome}
          choices={reviewOutcomes.map((value) => ({ value, label: t(value) }))}
          onChange={setOutcome}
        />
      </ServerForm>
    </Dialog>
  );
}
