import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { BackupStanding } from "@/lib/features/backups/schemas";
import { useFormat, useNow } from "../ui/format";
import { Notice } from "../ui/notice";
import { Card, Facts } from "../ui/page";

export function Standing({
  standing: { lastAt, lastServer, nextAt, failure, isStale },
  isRunning,
}: {
  standing: BackupStanding;
  isRunning: boolean;
}): ReactNode {
  const t = useTranslations("backups");
  const format = useFormat();
  const now = useNow();
  return (
    <Card className="flex flex-col gap-4 p-4">
      <Notice tone={isStale ? "bad" : lastAt ? "good" : "warn"}>
        {lastAt ? t("age", { age: format.duration(now - Date.parse(lastAt)) }) : t("never")}
      </Notice>
      {failure && <Notice tone="bad">{t("failed", { reason: failure })}</Notice>}
      {isRunning && <p role="status">{t("running")}</p>}
      <Facts
        facts={[
          [t("last"), lastAt && format.time(lastAt)],
          [t("server"), lastServer],
          [t("next"), nextAt ? format.time(nextAt) : t("off")],
        ]}
      />
    </Card>
  );
}
