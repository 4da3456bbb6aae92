import { Route, Timer } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LotProgress } from "@/lib/features/orders/schemas";
import type { Overrun } from "@/lib/features/process-timers/schemas";
import { progressTable, type Progress } from "@/lib/features/workflows/replica";
import { QueryView } from "../data/query-view";
import { ReplicaGate } from "../data/replica-gate";
import { useView } from "../data/tablet";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { SelectField, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { EmptyState, Section } from "../ui/page";
import type { Column } from "../ui/table";
import { labelOf, plainChoices, useChoices } from "../data/use-choices";
import { CommandDialog, FieldGrid, useFields } from "./command-dialog";
import { NameButton } from "../ui/name-button";
import { PagedTable } from "./parts";
import { TimerBadges } from "./timer-badge";

export function LotsInProgress(): ReactNode {
  const t = useTranslations("workflows.progress");
  const workflows = useChoices("workflows");
  const rows = useView((view) => view.all(progressTable), []);
  const [placing, setPlacing] = useState<Progress | null>();
  const columns: Column<Progress>[] = [
    {
      header: t("lot"),
      sortBy: ({ name }) => name,
      cell: (row) => <NameButton onClick={() => setPlacing(row)}>{row.name}</NameButton>,
    },
    { header: t("order"), sortBy: ({ order }) => order, cell: ({ order }) => order },
    {
      header: t("workflow"),
      cell: ({ workflow, version }) =>
        t("versioned", { name: labelOf(workflows, workflow), version }),
    },
    { header: t("step"), sortBy: ({ step }) => step, cell: ({ step }) => step },
    { header: t("timers"), cell: ({ timers }) => <TimerBadges timers={timers} /> },
  ];
  return (
    <ReplicaGate>
      {rows?.length === 0 && (
        <EmptyState icon={Route} title={t("none")}>
          {t("noneHint")}
        </EmptyState>
      )}
      {rows && rows.length > 0 && (
        <ListTable label={t("list")} columns={columns} rows={rows} rowKey={({ lotId }) => lotId} />
      )}
      <Button className="self-start" onClick={() => setPlacing(null)}>
        {t("place")}
      </Button>
      {placing !== undefined && (
        <PlaceDialog from={placing} onClose={() => setPlacing(undefined)} />
      )}
    </ReplicaGate>
  );
}

function PlaceDialog({ from, onClose }: { from: Progress | null; onClose(): void }): ReactNode {
  const t = useTranslations("workflows.progress");
  const workflows = useChoices("workflows");
  const [{ lot, workflow, step, reason }, field] = useFields({
    lot: from?.name ?? "",
    workflow: from?.workflow ?? workflows[0]?.code ?? "",
    step: from?.step ?? "",
    reason: "",
  });
  const steps =
    workflows.find(({ code }) => code === workflow)?.steps.map(({ name }) => name) ?? [];
  const target = workflow
    ? { workflow, step: steps.includes(step) ? step : steps[0] }
    : { workflow: null };
  return (
    <CommandDialog
      title={t("place")}
      description={t("placeHint")}
      type="workflow.place"
      input={{ lots: [lot], reason, ...target }}
      onClose={onClose}
    >
      <FieldGrid>
        <TextField label={t("lot")} {...field("lot")} disabled={from !== null} required />
        <SelectField
          label={t("workflow")}
          none={t("offWorkflow")}
          choices={workflows}
          {...field("workflow")}
        />
        <SelectField
          label={t("step")}
          choices={plainChoices(steps)}
          {...field("step")}
          disabled={!workflow}
        />
        <TextField label={t("reason")} {...field("reason")} required />
      </FieldGrid>
      {from && <StepHistory lot={from.name} />}
    </CommandDialog>
  );
}

function StepHistory({ lot }: { lot: string }): ReactNode {
  const t = useTranslations("workflows.progress");
  const format = useFormat();
  const query = useApi<LotProgress>(href("/api/progress", { lot }));
  return (
    <Section title={t("history")}>
      <QueryView query={query}>
        {({ history, bill, billVersion }) => (
          <ul className="flex flex-col gap-1 text-sm">
            {bill && <li>{t("bill", { bill, version: billVersion ?? 1 })}</li>}
            {history.map(({ time, step, who, reason, isReversed }, index) => (
              <li key={index}>
                {[format.time(time), step ?? t("noStep"), who, reason, isReversed && t("reversed")]
                  .filter(Boolean)
                  .join(" · ")}
              </li>
            ))}
          </ul>
        )}
      </QueryView>
    </Section>
  );
}

export function Overruns(): ReactNode {
  const t = useTranslations("workflows.progress");
  const format = useFormat();
  const columns: Column<Overrun>[] = [
    { header: t("lot"), cell: ({ lot }) => lot },
    { header: t("timer"), cell: ({ timer }) => timer },
    {
      header: t("step"),
      cell: ({ step, run }) => <TextLink href={href("/run", { id: run })}>{step}</TextLink>,
    },
    { header: t("deadline"), cell: ({ latest }) => format.time(latest) },
    { header: t("passed"), cell: ({ time }) => format.time(time) },
    {
      header: t("result"),
      cell: ({ held, isReversed }) =>
        isReversed ? (
          <Badge>{t("reversed")}</Badge>
        ) : (
          <Badge tone={held ? "bad" : "warn"}>{t(held ? "held" : "warned")}</Badge>
        ),
    },
  ];
  return (
    <PagedTable
      path="/api/overruns"
      label={t("overruns")}
      columns={columns}
      rowKey={({ position }) => position}
      empty={{ icon: Timer, title: t("noOverruns") }}
    />
  );
}
