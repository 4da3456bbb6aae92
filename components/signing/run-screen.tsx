"use client";

import { History } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunRecord } from "@/lib/features/run-records/schemas";
import { Attachments } from "../attachments/attachments";
import { RecordTrail } from "../audit/record-trail";
import { RecordProperties } from "../properties/record-properties";
import { RunCorrectionsView } from "../corrections/correction-history";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useApi } from "../data/use-api";
import { RunLimitsButton } from "../instructions/run-limits";
import { AskButton } from "../scenarios/ask-button";
import { LinkButton } from "../ui/button";
import { EmptyState, Page } from "../ui/page";
import { RunBadge } from "./badges";
import { RunContentView } from "./run-content";
import { RunDetailsView } from "./run-details";
import { RecordSignatures } from "./record-signatures";

export function RunScreen(): ReactNode {
  const t = useTranslations("signing");
  const id = useSearchParams().get("id");
  const mayTrace = useMay("trace.read");
  const query = useApi<RunRecord>(id ? `/api/runs/${encodeURIComponent(id)}` : null);
  const record = query.data?.body;
  const actions = record && (
    <>
      <RunBadge status={record.status} signOff={record.signOff?.state} />
      {record.run.status === "open" && <RunLimitsButton records={record.run.instructions ?? []} />}
      {record.status === "ended" && <AskButton run={record.run.id} />}
    </>
  );

  return (
    <Page title={record?.run.name ?? t("unnamed")} back="/runs" actions={actions}>
      {id ? (
        <QueryView query={query}>
          {({ run }) => (
            <>
              <RecordSignatures run={run.id} />
              <RunContentView run={run} linksToTraces={mayTrace} />
              <RunDetailsView runId={run.id} />
              <RunCorrectionsView run={id} />
              <RecordProperties kind="run" record={run.id} />
              <Attachments kind="run" id={run.id} />
              <RecordTrail kind="run" record={run.id} />
            </>
          )}
        </QueryView>
      ) : (
        <EmptyState
          icon={History}
          title={t("run.noneChosen")}
          action={<LinkButton href="/runs">{t("runs.title")}</LinkButton>}
        />
      )}
    </Page>
  );
}
