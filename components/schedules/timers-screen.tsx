"use client";

import { AlarmClock, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Timer, TimerPage } from "@/lib/features/schedules/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { OpenButton } from "../logs/open-button";
import { OutcomeBadge } from "../logs/outcome-badge";
import { Pager } from "../logs/pager";
import { ListTable } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { EmptyState, Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { NewTimerDialog } from "./new-timer-dialog";
import { useRuleText } from "./rule-text";
import { TimerDialog } from "./timer-dialog";

const views = ["all", "active", "ended"] as const;

export function TimersScreen(): ReactNode {
  const t = useTranslations("schedules");
  const [view, setView] = useState<(typeof views)[number]>("all");
  const [trail, setTrail] = useState<number[]>([]);
  const [opened, setOpened] = useState<Timer | "new">();
  const state = view === "all" ? undefined : view;
  const path = href("/api/timers", { state, before: trail.at(-1)?.toString() });
  const query = useApi<TimerPage>(path);
  const close = (): void => setOpened(undefined);

  return (
    <Page
      title={t("title")}
      subtitle={t("subtitle")}
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setOpened("new")}>
          {t("new")}
        </Button>
      }
    >
      <Segmented
        label={t("show")}
        value={view}
        choices={views.map((value) => ({ value, label: t(`views.${value}`) }))}
        onChange={(next) => {
          setView(next);
          setTrail([]);
        }}
      />
      <QueryView query={query}>
        {({ timers, next }) => (
          <>
            {timers.length > 0 ? (
              <Timers path={path} timers={timers} onOpen={setOpened} />
            ) : (
              <EmptyState icon={AlarmClock} title={t(`empty.${view}`)}>
                {t("emptyHint")}
              </EmptyState>
            )}
            <Pager trail={trail} next={next} onChange={setTrail} />
          </>
        )}
      </QueryView>
      {opened === "new" ? (
        <NewTimerDialog onClose={close} />
      ) : (
        opened && <TimerDialog timer={opened} onClose={close} />
      )}
    </Page>
  );
}

function Timers({
  path,
  timers,
  onOpen,
}: {
  path: string;
  timers: Timer[];
  onOpen(timer: Timer): void;
}): ReactNode {
  const t = useTranslations("schedules");
  const format = useFormat();
  const ruleText = useRuleText();
  return (
    <ListTable
      label={t("title")}
      rows={timers}
      pages={{ path, field: "timers", cursor: "before" }}
      rowKey={({ id }) => id}
      columns={[
        {
          header: t("name"),
          sortBy: ({ name }) => name,
          cell: (timer) => <OpenButton onClick={() => onOpen(timer)}>{timer.name}</OpenButton>,
        },
        { header: t("command"), cell: ({ command }) => command.name },
        { header: t("when"), cell: ruleText },
        {
          header: t("next"),
          sortBy: ({ nextAt }) => nextAt,
          cell: ({ nextAt, state }) => (nextAt ? format.time(nextAt) : t(`states.${state}`)),
        },
        {
          header: t("lastOutcome"),
          cell: ({ outcomes: [last] }) =>
            last ? (
              <OutcomeBadge status={last.status} />
            ) : (
              <span className="text-muted">{t("notFired")}</span>
            ),
        },
      ]}
    />
  );
}
