"use client";

import { History } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunSummary } from "@/lib/features/run-records/schemas";
import { ListTable } from "../transfer/lists/list-export";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { EmptyState, Page } from "../ui/page";
import type { Column } from "../ui/table";
import { RunBadge } from "./badges";
import { OutputNames } from "./output-names";
import { Paged } from "../data/paging";

export function RunsScreen(): ReactNode {
  const t = useTranslations("signing");
  const format = useFormat();
  const query = useSearchParams();
  const filter = {
    equipment: query.get("equipment"),
    from: query.get("from"),
    to: query.get("to"),
  };
  const { equipment: place, from, to } = filter;
  const subtitle =
    place && from && to && !Number.isNaN(Date.parse(from) + Date.parse(to))
      ? t("runs.around", {
          equipment: place.replaceAll("/", " / "),
          from: format.time(from),
          to: format.time(to),
        })
      : t("runs.subtitle");
  const columns: Column<RunSummary>[] = [
    {
      header: t("run.operation"),
      cell: ({ id, name, equipment }) => (
        <>
          <TextLink href={href("/run", { id })} className="block py-0.5">
            {name ?? t("unnamed")}
          </TextLink>
          <p className="text-sm text-muted">{equipment}</p>
        </>
      ),
    },
    { header: t("run.output"), cell: ({ outputs }) => <OutputNames outputs={outputs} /> },
    {
      header: t("run.began"),
      cell: ({ beganAt, begunBy }) => (
        <>
          <p className="whitespace-nowrap">{format.time(beganAt)}</p>
          <p className="text-sm text-muted">{begunBy}</p>
        </>
      ),
    },
    {
      header: t("runs.state"),
      cell: ({ status, signOff }) => <RunBadge status={status} signOff={signOff} />,
    },
  ];
  return (
    <Page title={t("runs.title")} subtitle={subtitle}>
      <Paged<{ runs: RunSummary[]; next: string | null }> path="/api/runs" filter={filter}>
        {({ runs }, path) =>
          runs.length === 0 ? (
            <EmptyState icon={History} title={t("runs.empty")}>
              {t("runs.emptyHint")}
            </EmptyState>
          ) : (
            <ListTable
              label={t("runs.title")}
              columns={columns}
              rows={runs}
              pages={{ path, field: "runs" }}
              rowKey={({ id }) => id}
            />
          )
        }
      </Paged>
    </Page>
  );
}
