import type { ReactNode } from "react";
import { useFormatter, useTranslations } from "use-intl";
import type { PlantStatus, ServiceName } from "@/lib/features/monitoring/schemas";
import { useMay } from "../data/session";
import { destinationAt } from "../shell/navigation";
import { useFormat } from "../ui/format";
import { TextLink } from "../ui/link";
import { Card } from "../ui/page";
import { HealthBadge } from "./health-badge";

/** Where each is put right. */
const screens: Partial<Record<ServiceName, string>> = {
  sealing: "/audit",
  integrity: "/audit",
  timers: "/timers",
  printing: "/labels",
  mail: "/work-messages",
  backup: "/backups",
  archive: "/archive",
  tablets: "/devices",
};

const megabyte = 1_000_000;

export function ServiceCards({ status }: { status: PlantStatus }): ReactNode {
  const t = useTranslations("monitoring.services");
  const summaries = useSummaries(status);
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-3">
      {(Object.keys(summaries) as ServiceName[]).map((name) => (
        <li key={name} aria-label={t(name)}>
          <Card className="flex h-full flex-col gap-1 p-3">
            <div className="flex items-center justify-between gap-2">
              <Title screen={screens[name]}>{t(name)}</Title>
              <HealthBadge status={status.services[name].status} />
            </div>
            <p className="text-muted wrap-anywhere">{summaries[name]}</p>
          </Card>
        </li>
      ))}
    </ul>
  );
}

function Title({ screen, children }: { screen?: string; children: string }): ReactNode {
  const right = screen && destinationAt(screen)?.right;
  const mayOpen = useMay(right ?? "");
  if (screen && mayOpen) return <TextLink href={screen}>{children}</TextLink>;
  return <span className="font-medium">{children}</span>;
}

function useSummaries({ services, checkedAt }: PlantStatus): Record<ServiceName, string> {
  const t = useTranslations("monitoring.summaries");
  const format = useFormat();
  const formatter = useFormatter();
  const { database, replica, sealing, integrity, backup, archive } = services;
  const last = (time: string | null): string =>
    time === null
      ? t("never")
      : t("last", {
          age: format.duration(Date.parse(checkedAt) - Date.parse(time)),
          time: format.time(time),
        });
  const sentences = (...parts: (string | false | null)[]): string =>
    parts.filter(Boolean).join(" ");
  const size = formatter.number(Math.round(database.bytes / megabyte), {
    style: "unit",
    unit: "megabyte",
  });

  return {
    database: t("database", { ...database, size }),
    replica: t(`replica.${replica.state ?? "none"}`, {
      seconds: Math.round(replica.lagSeconds ?? 0),
    }),
    jobs: t("jobs", { ...services.jobs }),
    sealing: t("sealing", { unsealed: sealing.unsealed }),
    integrity: sentences(
      last(integrity.lastAt),
      integrity.lastAt && t("faults", { faults: integrity.faults }),
    ),
    timers: t("timers", { ...services.timers }),
    printing: t("queue", { ...services.printing }),
    mail: t("queue", { ...services.mail }),
    backup: sentences(last(backup.lastAt), backup.error),
    archive:
      archive.status === "off" && !archive.lastAt
        ? t("noRule")
        : sentences(last(archive.lastAt), archive.isRunning && t("running"), archive.error),
    tablets: t("tablets", { ...services.tablets }),
  };
}
