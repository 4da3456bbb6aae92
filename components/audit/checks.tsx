import { ShieldCheck, ShieldQuestion } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { WordedReport } from "@/lib/features/audit/schemas";
import { api } from "../data/api";
import { NeedsServer, QueryView } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useAction } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { cardClass, EmptyState } from "../ui/page";

const path = "/api/audit/checks";

/** The latest integrity checks, and a button that runs another. */
export function Checks(): ReactNode {
  const t = useTranslations("audit.checks");
  const isOnline = useIsOnline();
  const query = useApi<{ reports: WordedReport[] }>(path);
  const check = useAction(() => api(path, { body: {} }));
  return (
    <>
      <div className="flex items-center justify-between gap-4">
        <p className="max-w-3xl text-muted">{t("about")}</p>
        <Button
          variant="primary"
          icon={ShieldCheck}
          busy={check.busy}
          disabled={!isOnline}
          onClick={() => void check.run()}
        >
          {t("run")}
        </Button>
      </div>
      {!isOnline && <NeedsServer />}
      {check.error && <Notice tone="bad">{check.error}</Notice>}
      <QueryView query={query}>
        {({ reports }) =>
          reports.length > 0 ? (
            <ol aria-label={t("latest")} className="flex flex-col gap-3">
              {reports.map((report) => (
                <ReportCard key={report.checkedAt} report={report} />
              ))}
            </ol>
          ) : (
            <EmptyState icon={ShieldQuestion} title={t("empty")} />
          )
        }
      </QueryView>
    </>
  );
}

function ReportCard({ report }: { report: WordedReport }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { faults, faultCount, remarks, sealed, askedBy } = report;
  const time = format.exactTime(report.checkedAt);
  return (
    <li className={`${cardClass} flex flex-col gap-2 p-4 wrap-anywhere`}>
      <p className="text-sm text-muted">
        {askedBy
          ? t("audit.checks.asked", { time, askedBy })
          : t("audit.checks.scheduled", { time })}
      </p>
      <Notice tone={faultCount > 0 ? "bad" : "good"}>
        {t("trail.verdict", { faults: faultCount, sealed })}
      </Notice>
      {faults.map(({ message }, index) => (
        <p key={index} className="font-medium">
          {message}
        </p>
      ))}
      {faultCount > faults.length && (
        <p>{t("outcome.more", { count: faultCount - faults.length })}</p>
      )}
      {remarks.map(({ message }, index) => (
        <p key={index} className="text-muted">
          {message}
        </p>
      ))}
    </li>
  );
}
