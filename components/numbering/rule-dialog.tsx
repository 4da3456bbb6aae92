import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { limits } from "@/lib/kernel/limits";
import { RecordTrail } from "../audit/record-trail";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { timeZoneChoices } from "../data/use-choices";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, SelectField, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { draftOf, hasTimestamp, inputOf, type Draft } from "./draft";
import { Example } from "./example";
import type { Overview, Rule } from "./overview";
import { PartsEditor } from "./parts-editor";

export function RuleDialog({
  rule,
  overview: { rules, counters },
  onReopen,
  onClose,
}: {
  /** As it was when the dialog opened. Undefined for a new one. */
  rule: Rule | undefined;
  overview: Overview;
  onReopen(rule: Rule): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("numbering");
  const isOnline = useIsOnline();
  const command = useCommand();
  const [draft, setDraft] = useState(() => draftOf(rule));
  const change = (fields: Partial<Draft>): void => setDraft({ ...draft, ...fields });
  const newer = rules.find(({ code, version }) => code === rule?.code && version > rule.version);

  async function save(): Promise<void> {
    const input = { ...inputOf(draft), version: rule?.version ?? 0 };
    if (await command.run("numbering.define", input)) onClose();
  }

  return (
    <Dialog wide title={rule ? t("editRule", { code: rule.code }) : t("newRule")} onClose={onClose}>
      <Form onSubmit={save}>
        {!isOnline && <NeedsServer />}
        {!rule && (
          <TextField
            label={t("ruleName")}
            required
            value={draft.code}
            error={command.fieldError("code")}
            onChange={(code) => change({ code })}
          />
        )}
        <Example draft={draft} />
        <PartsEditor parts={draft.parts} onChange={(parts) => change({ parts })} />
        <div className="grid gap-4 sm:grid-cols-2">
          <SelectField
            label={t("counter")}
            none={t("ownCounter")}
            value={draft.counter}
            choices={counters.map(({ code }) => ({ value: code, label: code }))}
            onChange={(counter) => change({ counter })}
          />
          {draft.counter === "" && (
            <TextField
              label={t("start")}
              type="number"
              min={0}
              placeholder="1"
              value={draft.start}
              onChange={(start) => change({ start })}
            />
          )}
          {hasTimestamp(draft) && (
            <SelectField
              label={t("timeZone")}
              value={draft.timeZone}
              choices={timeZoneChoices(draft.timeZone)}
              onChange={(timeZone) => change({ timeZone })}
            />
          )}
          <TextField
            label={t("maxLength")}
            hint={t("maxLengthHint")}
            type="number"
            min={1}
            max={limits.nameLength}
            required
            value={draft.maxLength}
            onChange={(maxLength) => change({ maxLength })}
          />
        </div>
        {newer && (
          <Notice
            tone="warn"
            action={<Button onClick={() => onReopen(newer)}>{t("openNewer")}</Button>}
          >
            {t("newer", { before: rule?.example ?? "", now: newer.example })}
          </Notice>
        )}
        {command.error && <Notice tone="bad">{command.error}</Notice>}
        <Button type="submit" variant="primary" busy={command.busy} disabled={!isOnline}>
          {t("save")}
        </Button>
      </Form>
      {rule && <RecordTrail kind="numbering-rule" record={rule.code} />}
    </Dialog>
  );
}
