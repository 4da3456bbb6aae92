"use client";

import { HardDrive } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { BackupReport } from "@/lib/features/backups/schemas";
import { secondMs } from "@/lib/kernel/dates";
import { QueryView } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { EmptyState, Page, Section } from "../ui/page";
import { BackupTable } from "./backup-table";
import { ScheduleDialog } from "./schedule-dialog";
import { Standing } from "./standing";

export function BackupsScreen(): ReactNode {
  const t = useTranslations("backups");
  const query = useApi<BackupReport>("/api/backups");
  const command = useCommand();
  const isOnline = useIsOnline();
  const [isEditing, setIsEditing] = useState(false);
  const report = query.data?.body;
  const isRunning = isOnline && Boolean(report?.due);

  // A backup is no command, so the server announces neither its start nor its end.
  const { refetch } = query;
  useEffect(() => {
    const timer = setInterval(() => void refetch(), (isRunning ? 1 : 30) * secondMs);
    return () => clearInterval(timer);
  }, [isRunning, refetch]);

  const actions = report && (
    <>
      <Button onClick={() => setIsEditing(true)}>{t("schedule")}</Button>
      <Button
        variant="primary"
        icon={HardDrive}
        busy={command.busy || isRunning}
        disabled={!isOnline}
        onClick={() => void command.run("backup.request", {})}
      >
        {t("now")}
      </Button>
    </>
  );
  return (
    <Page title={t("title")} actions={actions}>
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <QueryView query={query}>
        {(body) => (
          <>
            <Standing standing={body} isRunning={isRunning} />
            <Files report={body} />
          </>
        )}
      </QueryView>
      {isEditing && report && (
        <ScheduleDialog standing={report} onClose={() => setIsEditing(false)} />
      )}
    </Page>
  );
}

function Files({ report: { files, folder, isOnDataDisk } }: { report: BackupReport }): ReactNode {
  const t = useTranslations("backups");
  return (
    <Section title={t("files")}>
      {files.length === 0 ? (
        <EmptyState icon={HardDrive} title={t("none")}>
          {t("noneHint")}
        </EmptyState>
      ) : (
        <>
          {isOnDataDisk && <Notice tone="warn">{t("sameDisk")}</Notice>}
          <BackupTable files={files} />
        </>
      )}
      <p className="text-sm wrap-anywhere text-muted">
        {t("folder", { folder })} {t("secret")}
      </p>
    </Section>
  );
}
