"use client";

import { DatabaseBackup } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RestoreReport } from "@/lib/features/restore/schemas";
import { limits } from "@/lib/kernel/limits";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { EmptyState, Page, Section } from "../ui/page";
import { Checklist } from "./checklist";
import { DeliveryTable } from "./delivery-table";
import { ReasonDialog } from "./reason-dialog";
import { RestoreCard } from "./restore-card";

export function RestoresScreen(): ReactNode {
  const t = useTranslations("restore");
  const query = useApi<RestoreReport>("/api/restores");
  const [isDeclaring, setIsDeclaring] = useState(false);
  const declare = <Button onClick={() => setIsDeclaring(true)}>{t("declare")}</Button>;
  return (
    <Page title={t("title")} actions={declare}>
      <QueryView query={query}>{(report) => <Report report={report} />}</QueryView>
      {isDeclaring && (
        <ReasonDialog
          title={t("declare")}
          description={t("declareHint", {
            days: limits.outcomeDaysOnTablet,
            skipped: limits.numbersSkippedAtRestore,
          })}
          label={t("whatHappened")}
          type="restore.declare"
          onClose={() => setIsDeclaring(false)}
        />
      )}
    </Page>
  );
}

function Report({ report }: { report: RestoreReport }): ReactNode {
  const t = useTranslations("restore");
  const [latest, ...earlier] = report.restores;
  if (!latest) {
    return (
      <EmptyState icon={DatabaseBackup} title={t("none")}>
        {t("noneHint")}
      </EmptyState>
    );
  }
  return (
    <>
      <RestoreCard restore={latest} />
      {!latest.signedOffAt && <Checklist number={latest.number} report={report} />}
      {report.tablets.length > 0 && (
        <Section title={t("tablets")}>
          <DeliveryTable tablets={report.tablets} />
        </Section>
      )}
      {earlier.length > 0 && (
        <Section title={t("earlier")}>
          {earlier.map((restore) => (
            <RestoreCard key={restore.number} restore={restore} />
          ))}
        </Section>
      )}
    </>
  );
}
