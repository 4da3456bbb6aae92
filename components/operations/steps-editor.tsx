import { ArrowUp, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useCatalog } from "../plant/catalog";
import { Button } from "../ui/button";
import { SelectField, TextField } from "../ui/field";
import { Card, Section } from "../ui/page";
import { withoutSlots, withStep, type Draft } from "./draft";
import { slotListNames, SlotLists } from "./slot-lists";
import type { SlotEditor } from "./use-slot-editor";

export function StepsEditor({ editor }: { editor: SlotEditor }): ReactNode {
  const t = useTranslations("operations");
  const { draft, setDraft } = editor;
  const templates = useCatalog().templates.filter(({ isCurrent }) => isCurrent);
  function copyTemplate(chosen: string): void {
    const template = templates.find(({ code }) => code === chosen);
    if (template) setDraft(withStep(draft, template));
  }
  return (
    <Section title={t("steps")}>
      {draft.steps.length === 0 && <p className="text-muted">{t("stepsHint")}</p>}
      {draft.steps.map((step, index) => (
        <Step key={step.key} {...{ editor, step, index }} />
      ))}
      <div className="flex flex-wrap items-end gap-3">
        <Button icon={Plus} onClick={() => setDraft(withStep(draft))}>
          {t("addStep")}
        </Button>
        {templates.length > 0 && (
          <SelectField
            label={t("copyTemplate")}
            none={t("choose")}
            choices={templates.map(({ code, name }) => ({ value: code, label: name }))}
            value=""
            onChange={copyTemplate}
          />
        )}
      </div>
    </Section>
  );
}

function Step({
  editor,
  step,
  index,
}: {
  editor: SlotEditor;
  step: Draft["steps"][number];
  index: number;
}): ReactNode {
  const t = useTranslations("operations");
  const { draft, setDraft } = editor;
  const label = t("step", { number: index + 1 });
  const others = draft.steps.toSpliced(index, 1);
  const setSteps = (steps: Draft["steps"]): void => setDraft({ ...draft, steps });
  const remove = (): void =>
    setDraft({ ...withoutSlots(draft, (slot) => slot.step === step.key), steps: others });
  return (
    <Card role="group" aria-label={label} className="flex flex-col gap-4 p-4">
      <div className="flex items-start gap-1">
        <TextField
          label={t("stepName", { number: index + 1 })}
          hint={step.template ? t("copyHint", step.template) : undefined}
          className="flex-1 pr-2"
          value={step.name}
          onChange={(name) => setSteps(draft.steps.with(index, { ...step, name }))}
          required
        />
        {index > 0 && (
          <Button
            variant="quiet"
            icon={ArrowUp}
            className="mt-6.5"
            aria-label={t("moveUp", { name: label })}
            onClick={() => setSteps(others.toSpliced(index - 1, 0, step))}
          />
        )}
        <Button
          variant="quiet"
          icon={Trash2}
          className="mt-6.5"
          aria-label={t("remove", { name: label })}
          onClick={remove}
        />
      </div>
      <SlotLists editor={editor} lists={slotListNames} step={step.key} />
    </Card>
  );
}
