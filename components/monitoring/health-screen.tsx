"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { PlantStatus } from "@/lib/features/monitoring/schemas";
import { secondMs } from "@/lib/kernel/dates";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Page, Section } from "../ui/page";
import { Table } from "../ui/table";
import { HealthBadge, healthTones } from "./health-badge";
import { ServiceCards } from "./service-cards";
import { usePolling } from "./use-polling";

export function HealthScreen(): ReactNode {
  const t = useTranslations("monitoring");
  const format = useFormat();
  const query = useApi<PlantStatus>("/api/status", { live: false });
  usePolling(query, 10 * secondMs);
  // A saved answer must never say that all is well now.
  const isCurrent = query.data?.savedAt === undefined;
  return (
    <Page title={t("title")}>
      <QueryView query={query}>
        {(status) => (
          <>
            {isCurrent && (
              <Notice tone={healthTones[status.status]}>
                {t(`overall.${status.status}`, { time: format.time(status.checkedAt) })}
              </Notice>
            )}
            <ServiceCards status={status} />
            <Tablets status={status} />
            <Jobs status={status} />
          </>
        )}
      </QueryView>
    </Page>
  );
}

function useAge({ checkedAt }: PlantStatus): (time: string | null) => string {
  const t = useTranslations("monitoring");
  const format = useFormat();
  return (time) =>
    time === null
      ? "–"
      : t("ago", { age: format.duration(Date.parse(checkedAt) - Date.parse(time)) });
}

function Tablets({ status }: { status: PlantStatus }): ReactNode {
  const t = useTranslations("monitoring");
  const age = useAge(status);
  if (status.tablets.length === 0) return null;
  return (
    <Section title={t("services.tablets")}>
      <Table
        label={t("tabletList")}
        rows={status.tablets}
        rowKey={({ id }) => id}
        columns={[
          { header: t("name"), sortBy: ({ name }) => name, cell: ({ name }) => name },
          {
            header: t("contact"),
            sortBy: ({ contactAt }) => contactAt,
            cell: ({ contactAt }) => age(contactAt),
          },
          {
            header: t("outbox"),
            numeric: true,
            sortBy: ({ unsent }) => unsent,
            cell: ({ unsent }) => t("count", { count: unsent }),
          },
          { header: t("oldest"), cell: ({ oldestUnsentAt }) => age(oldestUnsentAt) },
          { header: t("state"), cell: (tablet) => <HealthBadge status={tablet.status} /> },
        ]}
      />
    </Section>
  );
}

function Jobs({ status }: { status: PlantStatus }): ReactNode {
  const t = useTranslations("monitoring");
  const age = useAge(status);
  const nameOf = (name: string): string => {
    const key = `jobs.${name.replaceAll(" ", "-")}`;
    return t.has(key) ? t(key) : name;
  };
  if (status.jobs.length === 0) return null;
  return (
    <Section title={t("services.jobs")}>
      <Table
        label={t("jobList")}
        rows={status.jobs}
        rowKey={({ name }) => name}
        columns={[
          { header: t("name"), cell: ({ name }) => nameOf(name) },
          { header: t("succeeded"), cell: ({ succeededAt }) => age(succeededAt) },
          {
            header: t("state"),
            cell: (job) => (
              <div className="flex flex-wrap items-center gap-x-2 wrap-anywhere">
                <HealthBadge status={job.status} />
                {job.error}
              </div>
            ),
          },
        ]}
      />
    </Section>
  );
}
