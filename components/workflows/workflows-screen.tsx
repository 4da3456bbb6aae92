"use client";

import { Pencil, Plus, Route, Timer } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Workflow } from "@/lib/features/workflows/replica";
import { ReplicaGate } from "../data/replica-gate";
import { ListExport } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import type { Choice } from "../ui/field";
import { Card, EmptyState, Page, Section } from "../ui/page";
import type { Column } from "../ui/table";
import { Bills } from "./bills";
import { labelOf, useChoices } from "../data/use-choices";
import { useSpan } from "./timer-badge";
import { WorkflowDialog } from "./workflow-dialog";

export function WorkflowsScreen(): ReactNode {
  const t = useTranslations("workflows.workflow");
  const workflows = useChoices("workflows");
  const operations = useChoices("operations");
  const [edited, setEdited] = useState<Workflow | null>();
  const heading = useTranslations("transfer.columns");
  const steps = workflows.flatMap((workflow) => workflow.steps.map((step) => ({ workflow, step })));
  const columns: Column<(typeof steps)[number]>[] = [
    { header: heading("name"), cell: ({ workflow }) => workflow.name },
    { header: heading("version"), numeric: true, cell: ({ workflow }) => workflow.version },
    { header: heading("step"), cell: ({ step }) => step.name },
    { header: heading("operation"), cell: ({ step }) => labelOf(operations, step.operation) },
    { header: heading("nextStep"), cell: ({ step }) => step.next },
  ];
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setEdited(null)}>
      {t("new")}
    </Button>
  );
  return (
    <Page title={t("title")} actions={add}>
      <ReplicaGate>
        {workflows.length === 0 && (
          <EmptyState icon={Route} title={t("none")}>
            {t("noneHint")}
          </EmptyState>
        )}
        {steps.length > 0 && <ListExport label={t("title")} columns={columns} rows={steps} />}
        {workflows.map((workflow) => (
          <WorkflowCard
            key={workflow.code}
            workflow={workflow}
            operations={operations}
            onEdit={() => setEdited(workflow)}
          />
        ))}
        <Bills />
      </ReplicaGate>
      {edited !== undefined && (
        <WorkflowDialog workflow={edited} onClose={() => setEdited(undefined)} />
      )}
    </Page>
  );
}

function WorkflowCard({
  workflow,
  operations,
  onEdit,
}: {
  workflow: Workflow;
  operations: Choice[];
  onEdit(): void;
}): ReactNode {
  const t = useTranslations("workflows.workflow");
  const span = useSpan();
  const limit = (seconds?: number): string => (seconds ? span(seconds * 1_000) : "none");
  const { name, version, steps, timers } = workflow;
  const edit = (
    <Button icon={Pencil} aria-label={t("editNamed", { name })} onClick={onEdit}>
      {t("edit")}
    </Button>
  );
  return (
    <Section title={t("heading", { name, version })} actions={edit}>
      <Card className="flex flex-col gap-3 p-3">
        <ol className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-2">
          {steps.map((step, index) => (
            <li key={step.name} className="flex flex-col items-start gap-1 rounded-lg border p-3">
              <p className="font-semibold wrap-anywhere">{`${index + 1}. ${step.name}`}</p>
              <p className="text-sm text-muted">{labelOf(operations, step.operation)}</p>
              <p className="text-sm">
                {step.next === null ? t("finish") : t("thenStep", { step: step.next })}
              </p>
              {step.paths.map(({ to, kind }, place) => (
                <Badge key={place} tone={kind === "rework" ? "warn" : "info"}>
                  {t(`paths.${kind}`, { step: to })}
                </Badge>
              ))}
            </li>
          ))}
        </ol>
        {timers.map(({ minSeconds, maxSeconds, ...timer }) => (
          <p key={timer.name} className="flex items-center gap-2">
            <Timer className="size-5 shrink-0 text-muted" />
            {t("timerLine", { ...timer, least: limit(minSeconds), most: limit(maxSeconds) })}
          </p>
        ))}
      </Card>
    </Section>
  );
}
