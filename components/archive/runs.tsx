import { Archive, Play } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { manageArchive, type ArchiveRun, type RunPage } from "@/lib/features/archive/schemas";
import { secondMs } from "@/lib/kernel/dates";
import { Pager, rowsPerPage, usePages } from "../data/pager";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { usePolling } from "../monitoring/use-polling";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { EmptyState } from "../ui/page";
import type { Column } from "../ui/table";
import { toneIcon } from "../ui/tone";

const tones = { running: "info", done: "good", failed: "bad" } as const;

export function Runs(): ReactNode {
  const t = useTranslations("archive.runs");
  const mayManage = useMay(manageArchive);
  const command = useCommand();
  const pages = usePages("runs");
  const query = useApi<RunPage>(
    href("/api/archive/runs", { limit: String(rowsPerPage), cursor: pages.cursors.at(-1) }),
  );
  const isRunning = query.data?.body.runs[0]?.state === "running";
  usePolling(query, isRunning ? 2 * secondMs : null);
  return (
    <>
      {mayManage && (
        <Button
          variant="primary"
          icon={Play}
          className="self-start"
          busy={command.busy || isRunning}
          onClick={() => void command.run("archive.start", {})}
        >
          {t("start")}
        </Button>
      )}
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <QueryView query={query}>
        {({ runs }) =>
          runs.length > 0 ? (
            <RunTable runs={runs} />
          ) : (
            <EmptyState icon={Archive} title={t("none")}>
              {t("noneHint")}
            </EmptyState>
          )
        }
      </QueryView>
      <Pager pages={pages} next={query.data?.body.next ?? null} />
    </>
  );
}

function RunTable({ runs }: { runs: ArchiveRun[] }): ReactNode {
  const t = useTranslations("archive.runs");
  const format = useFormat();
  const counts = (["lots", "entries", "rows"] as const).map((name): Column<ArchiveRun> => ({
    header: t(name),
    numeric: true,
    cell: (run) => t("count", { count: run[name] }),
  }));
  return (
    <ListTable
      label={t("title")}
      rows={runs}
      pages={{ path: "/api/archive/runs", field: "runs" }}
      rowKey={({ number }) => String(number)}
      columns={[
        { header: t("started"), cell: ({ startedAt }) => format.time(startedAt) },
        { header: t("by"), cell: ({ startedBy }) => startedBy },
        ...counts,
        {
          header: t("outcome"),
          cell: ({ state, error }) => (
            <div className="flex flex-wrap items-center gap-x-2 wrap-anywhere">
              <Badge tone={tones[state]} icon={toneIcon[tones[state]]}>
                {t(`states.${state}`)}
              </Badge>
              {error}
            </div>
          ),
        },
      ]}
    />
  );
}
