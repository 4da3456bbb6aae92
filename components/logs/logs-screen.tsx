"use client";

import { ScrollText } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { logKinds, type LogEntry, type LogKind, type LogPage } from "@/lib/features/logs/schemas";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { EmptyState, Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { EntryDialog } from "./entry-dialog";
import { ClearButton, LevelPicker } from "./log-controls";
import { filterQuery, LogFilters, noFilter } from "./log-filters";
import { OpenButton } from "./open-button";
import { OutcomeBadge } from "./outcome-badge";
import { Pager } from "./pager";

export function LogsScreen(): ReactNode {
  const t = useTranslations("logs");
  const mayManage = useMay("logs.manage");
  const [view, setView] = useState({
    kind: "error" as LogKind,
    filter: noFilter,
    trail: [] as number[],
  });
  const [opened, setOpened] = useState<LogEntry>();
  const { kind, filter, trail } = view;
  const path = href("/api/logs", {
    kind,
    ...filterQuery(filter),
    before: trail.at(-1)?.toString(),
  });
  const query = useApi<LogPage>(path, { keepPrevious: true });
  const level = query.data?.body.level;
  const emptiness = Object.values(filter).some(Boolean) ? "noMatch" : kind;

  return (
    <Page title={t("title")} subtitle={t("subtitle")} width="wide">
      <div className="flex flex-wrap items-end justify-between gap-3">
        <Segmented
          label={t("kind")}
          value={kind}
          choices={logKinds.map((value) => ({ value, label: t(`${value}.name`) }))}
          onChange={(next) => setView({ filter, kind: next, trail: [] })}
        />
        {mayManage && level !== undefined && (
          <div className="flex items-end gap-2">
            <LevelPicker level={level} />
            <ClearButton kind={kind} />
          </div>
        )}
      </div>
      <LogFilters filter={filter} onChange={(next) => setView({ kind, filter: next, trail: [] })} />
      <QueryView query={query}>
        {({ entries, next }) => (
          <>
            {entries.length > 0 ? (
              <Entries path={path} entries={entries} onOpen={setOpened} />
            ) : (
              <EmptyState icon={ScrollText} title={t(`${emptiness}.empty`)}>
                {t(`${emptiness}.emptyHint`)}
              </EmptyState>
            )}
            <Pager trail={trail} next={next} onChange={(to) => setView({ ...view, trail: to })} />
          </>
        )}
      </QueryView>
      {opened && <EntryDialog entry={opened} onClose={() => setOpened(undefined)} />}
    </Page>
  );
}

function Entries({
  path,
  entries,
  onOpen,
}: {
  path: string;
  entries: LogEntry[];
  onOpen(entry: LogEntry): void;
}): ReactNode {
  const t = useTranslations("logs");
  const format = useFormat();
  return (
    <ListTable
      label={t("entries")}
      rows={entries}
      pages={{ path, field: "entries", cursor: "before" }}
      rowKey={({ id }) => String(id)}
      columns={[
        {
          header: t("command"),
          cell: (entry) => <OpenButton onClick={() => onOpen(entry)}>{entry.name}</OpenButton>,
        },
        { header: t("time"), cell: ({ time }) => format.time(time) },
        { header: t("sender"), cell: ({ actor }) => actor },
        { header: t("outcome"), cell: ({ status }) => <OutcomeBadge status={status} /> },
        {
          header: t("message"),
          cell: ({ message }) => (
            <span className="line-clamp-2 min-w-48 wrap-anywhere">{message}</span>
          ),
        },
      ]}
    />
  );
}
