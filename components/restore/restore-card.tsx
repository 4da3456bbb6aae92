import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Restore } from "@/lib/features/restore/schemas";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Card } from "../ui/page";

export function RestoreCard({ restore }: { restore: Restore }): ReactNode {
  const t = useTranslations("restore");
  const format = useFormat();
  const { noticedAt, cause, witness, reason, lastEntryAt, signedOffAt } = restore;
  return (
    <Card className="flex flex-col gap-2 p-4 wrap-anywhere">
      <h2 className="text-lg font-semibold">{t("noticed", { time: format.time(noticedAt) })}</h2>
      <p>
        {t(`cause.${cause}`, { witness: witness ?? t("console") })}{" "}
        {lastEntryAt && t("lastEntry", { time: format.time(lastEntryAt) })}
      </p>
      {reason && <p className="text-muted">{reason}</p>}
      {signedOffAt ? (
        <Notice tone="good">
          {t("signed", {
            by: restore.signedOffBy ?? "",
            time: format.time(signedOffAt),
            reason: restore.signOffReason ?? "",
          })}
        </Notice>
      ) : (
        <Notice tone="warn">{t("unsigned")}</Notice>
      )}
    </Card>
  );
}
