"use client";

import { BadgeCheck, ClipboardList } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  certificationState,
  exceptionsSection,
  recordSections,
} from "@/lib/features/batch-record/report";
import type { BatchRecord } from "@/lib/features/batch-record/schemas";
import { batchWords } from "@/lib/features/batch-record/words";
import { NeedsServer, QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { useWording } from "../data/wording";
import { DownloadButton } from "../recall/download-button";
import { SignatureList } from "../signing/signature-list";
import { SearchBox } from "../trace/search-box";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { href } from "../ui/link";
import { LotStatusBadge } from "../ui/lot-status";
import { Notice } from "../ui/notice";
import { EmptyState, Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { ReportSection } from "./report-section";

const tones = { certified: "good", superseded: "warn", none: "neutral" } as const;

export function BatchRecordScreen(): ReactNode {
  const t = useTranslations("batchRecord");
  const router = useRouter();
  const lot = useSearchParams().get("lot") || null;
  const route = href("/api/batch-record", { lot });
  const answer = useApi<BatchRecord>(lot && route, { live: false });

  if (!lot) {
    const search = (
      <SearchBox
        onSearch={({ lot: [name] }) => router.push(href("/batch-record", { lot: name }))}
      />
    );
    return (
      <Page title={t("title")} actions={search}>
        <EmptyState icon={ClipboardList} title={t("start")}>
          {t("startHint")}
        </EmptyState>
      </Page>
    );
  }
  const downloads = answer.data && (
    <>
      <DownloadButton route={`${route}&format=pdf`}>{t("pdf")}</DownloadButton>
      <DownloadButton route={route}>{t("json")}</DownloadButton>
    </>
  );
  return (
    <Page
      title={t("titleOf", { lot })}
      subtitle={answer.data?.body.lot.material}
      back="/batch-record"
      actions={downloads}
    >
      <QueryView query={answer}>
        {(record) => (
          <>
            <Certification record={record} />
            <Contents record={record} />
          </>
        )}
      </QueryView>
    </Page>
  );
}

function Certification({ record }: { record: BatchRecord }): ReactNode {
  const t = useTranslations("batchRecord");
  const words = batchWords(useWording());
  const command = useCommand();
  const isOnline = useIsOnline();
  const { lot, obstacles, isCertified, signatures } = record;
  const offersCertify = useMay("lots.certify") && !isCertified;
  const state = certificationState(record);
  const request = signatures.findLast(({ type }) => type === "lot.certify");
  const showsRequest =
    request?.state === "pending" || (isCertified && request?.state === "approved");
  return (
    <>
      <div className="flex min-h-12 flex-wrap items-center gap-2">
        <LotStatusBadge status={lot.status} />
        <Badge tone={tones[state]}>{words("certification", { state })}</Badge>
        {offersCertify && (
          <Button
            variant="primary"
            icon={BadgeCheck}
            className="ml-auto"
            busy={command.busy}
            disabled={!isOnline || obstacles.length > 0}
            onClick={() => void command.run("lot.certify", { lots: [lot.name] })}
          >
            {t("certify")}
          </Button>
        )}
      </div>
      {offersCertify && !isOnline && <NeedsServer />}
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      {obstacles.length > 0 && (
        <Notice tone="warn">
          {!isCertified && t("cannotCertify")}
          <ul className="font-normal">
            {obstacles.map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        </Notice>
      )}
      {showsRequest && <SignatureList request={request} />}
    </>
  );
}

function Contents({ record }: { record: BatchRecord }): ReactNode {
  const t = useTranslations("batchRecord");
  const wording = useWording();
  const [view, setView] = useState("exceptions");
  const sections =
    view === "whole" ? recordSections(record, wording) : [exceptionsSection(record, wording)];
  const choices = [
    { value: "exceptions", label: t("exceptions", { count: record.exceptions.length }) },
    { value: "whole", label: t("whole") },
  ];
  return (
    <>
      <Segmented label={t("view")} value={view} choices={choices} onChange={setView} />
      {sections.map((section, index) => (
        <ReportSection key={`${view} ${index}`} section={section} />
      ))}
    </>
  );
}
