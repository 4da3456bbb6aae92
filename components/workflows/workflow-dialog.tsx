import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Workflow } from "@/lib/features/workflows/replica";
import { lateActions, pathKinds } from "@/lib/features/workflows/schemas";
import { SelectField, TextField, type Choice } from "../ui/field";
import { Section } from "../ui/page";
import { useChoices } from "../data/use-choices";
import { CommandDialog, FieldGrid, useFields } from "./command-dialog";
import { ListEditor } from "./list-editor";
import {
  blankStep,
  blankTimer,
  definitionOf,
  finish,
  stepDrafts,
  timerDrafts,
  type StepDraft,
  type TimerDraft,
} from "./workflow-draft";

export function WorkflowDialog({
  workflow,
  onClose,
}: {
  workflow: Workflow | null;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("workflows.workflow");
  const operations = useChoices("operations");
  const [values, field] = useFields({ code: workflow?.code ?? "", name: workflow?.name ?? "" });
  const [steps, setSteps] = useState(() => (workflow ? stepDrafts(workflow) : [blankStep()]));
  const [timers, setTimers] = useState(() => (workflow ? timerDrafts(workflow) : []));
  const targets = steps.map(({ key, name }, index) => ({
    value: key,
    label: name || t("step", { number: index + 1 }),
  }));

  return (
    <CommandDialog
      title={workflow?.name ?? t("new")}
      description={workflow ? t("versionNote") : undefined}
      type="workflow.define"
      input={{ ...values, ...definitionOf(steps, timers), version: workflow?.version ?? 0 }}
      onClose={onClose}
    >
      <FieldGrid>
        <TextField label={t("code")} {...field("code")} disabled={workflow !== null} required />
        <TextField label={t("name")} {...field("name")} required />
      </FieldGrid>
      <Section title={t("steps")}>
        <ListEditor
          items={steps}
          title={(number) => t("step", { number })}
          addLabel={t("addStep")}
          isOrdered
          blank={blankStep}
          onChange={setSteps}
        >
          {(item, change) => <StepFields {...{ item, change, targets, operations }} />}
        </ListEditor>
      </Section>
      <Section title={t("timers")}>
        <ListEditor
          items={timers}
          title={(number) => t("timer", { number })}
          addLabel={t("addTimer")}
          blank={blankTimer}
          onChange={setTimers}
        >
          {(item, change) => <TimerFields {...{ item, change, targets }} />}
        </ListEditor>
      </Section>
    </CommandDialog>
  );
}

interface FieldsProps<Item> {
  item: Item;
  change(fields: Partial<Item>): void;
  targets: Choice[];
}

function StepFields({
  item,
  change,
  targets,
  operations,
}: FieldsProps<StepDraft> & { operations: Choice[] }): ReactNode {
  const t = useTranslations("workflows.workflow");
  const none = useTranslations("ui")("choose");
  const others = targets.filter(({ value }) => value !== item.key);
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-3">
        <TextField
          label={t("name")}
          value={item.name}
          onChange={(name) => change({ name })}
          required
        />
        <SelectField
          label={t("operation")}
          none={none}
          choices={operations}
          value={item.operation}
          onChange={(operation) => change({ operation })}
          required
        />
        <SelectField
          label={t("then")}
          none={t("following")}
          choices={[...others, { value: finish, label: t("finish") }]}
          value={item.next}
          onChange={(next) => change({ next })}
        />
      </div>
      <ListEditor<StepDraft["paths"][number]>
        items={item.paths}
        title={(number) => t("path", { number })}
        addLabel={t("addPath")}
        blank={() => ({ to: "", kind: "alternative" })}
        onChange={(paths) => change({ paths })}
      >
        {(path, changePath) => (
          <FieldGrid>
            <SelectField
              label={t("pathKind")}
              choices={pathKinds.map((value) => ({ value, label: t(`kinds.${value}`) }))}
              value={path.kind}
              onChange={(kind) => changePath({ kind: kind as typeof path.kind })}
            />
            <SelectField
              label={t("pathTo")}
              none={none}
              choices={targets}
              value={path.to}
              onChange={(to) => changePath({ to })}
              required
            />
          </FieldGrid>
        )}
      </ListEditor>
    </>
  );
}

function TimerFields({ item, change, targets }: FieldsProps<TimerDraft>): ReactNode {
  const t = useTranslations("workflows.workflow");
  const step = { none: useTranslations("ui")("choose"), choices: targets, required: true };
  const minutes = { type: "number", min: 0, step: "any" };
  return (
    <div className="grid gap-3 sm:grid-cols-3">
      <TextField
        label={t("name")}
        value={item.name}
        onChange={(name) => change({ name })}
        required
      />
      <SelectField
        label={t("start")}
        {...step}
        value={item.start}
        onChange={(start) => change({ start })}
      />
      <SelectField
        label={t("stop")}
        {...step}
        value={item.stop}
        onChange={(stop) => change({ stop })}
      />
      <TextField
        label={t("minimum")}
        {...minutes}
        value={item.minMinutes}
        onChange={(minMinutes) => change({ minMinutes })}
      />
      <TextField
        label={t("maximum")}
        {...minutes}
        value={item.maxMinutes}
        onChange={(maxMinutes) => change({ maxMinutes })}
      />
      <SelectField
        label={t("whenLate")}
        choices={lateActions.map((value) => ({ value, label: t(`late.${value}`) }))}
        value={item.whenLate}
        onChange={(action) => change({ whenLate: action as TimerDraft["whenLate"] })}
      />
    </div>
  );
}
