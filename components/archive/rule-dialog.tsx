import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  endings,
  recordKinds,
  type ArchiveRule,
  type Condition,
  type Ending,
} from "@/lib/features/archive/schemas";
import { limits } from "@/lib/kernel/limits";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { materialChoice, useMaterials } from "../data/use-choices";
import { PickMany } from "../plant/pick-many";
import { Button } from "../ui/button";
import { Checklist } from "../ui/checklist";
import { Dialog } from "../ui/dialog";
import { SelectField, TextField } from "../ui/field";
import { FieldGrid } from "../workflows/command-dialog";
import { RulePreview } from "./rule-preview";

export function RuleDialog({ rule, onClose }: { rule: ArchiveRule; onClose(): void }): ReactNode {
  const t = useTranslations("archive");
  const command = useCommand();
  const materials = useMaterials().map(materialChoice);
  const [edited, setEdited] = useState({ ...rule, days: String(rule.days) });
  const edit = (part: Partial<typeof edited>): void => setEdited({ ...edited, ...part });
  const { name, kind, version } = edited;
  const isLots = kind === "lots";
  const condition: Condition = {
    kind,
    days: Number.parseFloat(edited.days),
    endings: isLots ? edited.endings : [],
    materials: isLots ? edited.materials : [],
  };
  async function send(type: string, input: object): Promise<void> {
    if (await command.run(type, { name, version, ...input })) onClose();
  }

  return (
    <Dialog title={rule.name || t("rules.new")} wide onClose={onClose}>
      <ServerForm
        action={command}
        label={t("rules.save")}
        onSubmit={() => send("archive.define-rule", condition)}
        onCancel={onClose}
      >
        <FieldGrid>
          {version === 0 && (
            <TextField
              label={t("rules.name")}
              required
              error={command.fieldError("name")}
              value={name}
              onChange={(value) => edit({ name: value })}
            />
          )}
          <SelectField
            label={t("rules.kind")}
            choices={recordKinds.map((value) => ({ value, label: t(`kinds.${value}`) }))}
            value={kind}
            onChange={(value) => edit({ kind: value as Condition["kind"] })}
          />
          <TextField
            type="number"
            required
            min={0}
            max={limits.archiveRuleDays}
            label={t("rules.days")}
            hint={t(isLots ? "rules.lotDaysHint" : "rules.entryDaysHint")}
            error={command.fieldError("days")}
            value={edited.days}
            onChange={(days) => edit({ days })}
          />
          {isLots && (
            <PickMany
              label={t("rules.materials")}
              hint={t("rules.anyIfNone")}
              options={materials}
              values={edited.materials}
              onChange={(codes) => edit({ materials: codes })}
            />
          )}
        </FieldGrid>
        {isLots && (
          <Checklist
            label={t("rules.endings")}
            hint={t("rules.anyIfNone")}
            choices={endings.map((value) => ({ value, label: t(`endings.${value}`) }))}
            values={edited.endings}
            onChange={(values) => edit({ endings: values as Ending[] })}
          />
        )}
        <RulePreview key={JSON.stringify(condition)} condition={condition} />
        {version > 0 && (
          <Button
            variant="danger"
            className="self-start"
            disabled={command.busy}
            onClick={() => void send("archive.remove-rule", {})}
          >
            {t("rules.remove")}
          </Button>
        )}
      </ServerForm>
    </Dialog>
  );
}
