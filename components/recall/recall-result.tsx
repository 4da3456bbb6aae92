import { ClipboardCheck, Download, Hand } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Ambiguity } from "@/lib/features/genealogy/schemas";
import type { Overview } from "@/lib/features/recall/schemas";
import { subjectValues } from "@/lib/features/recall/message-values";
import { ApiError } from "../data/api";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { useApi } from "../data/use-api";
import { LotSummary } from "../trace/lot-choices";
import { useDownload } from "../transfer/use-download";
import { Button, LinkButton } from "../ui/button";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { cardClass, Page, Section } from "../ui/page";
import { recallHref } from "./address";
import { DownloadButton } from "./download-button";
import { Findings } from "./findings";
import { CloseDialog, RecordDialog } from "./recall-dialogs";
import { RecallLists } from "./recall-lists";
import { useReportWords } from "./words";

export function RecallResult({ query }: { query: string }): ReactNode {
  const t = useTranslations("recall");
  const words = useReportWords();
  const answer = useApi<Overview>(`/api/recall/overview?${query}`, { live: false });
  const overview = answer.data?.body;
  const { state = "none", number } = overview?.record ?? {};
  const { error } = answer;
  const isAmbiguous = error instanceof ApiError && error.body.code === "trace.ambiguous";

  return (
    <Page
      title={overview ? words("title", { state, number: String(number) }) : t("title")}
      subtitle={overview && words("subject", subjectValues(overview.subject))}
      back="/recall"
      width="wide"
      actions={overview && <Actions query={query} overview={overview} />}
    >
      {isAmbiguous ? (
        <Candidates {...(error.body.details as Ambiguity)} query={query} />
      ) : (
        <QueryView query={answer}>
          {(body) => (
            <>
              <Findings overview={body} />
              <RecallLists query={query} overview={body} />
            </>
          )}
        </QueryView>
      )}
    </Page>
  );
}

function Actions({ query, overview }: { query: string; overview: Overview }): ReactNode {
  const t = useTranslations("recall");
  const mayMock = useMay("recall.mock");
  const mayManage = useMay("recall.manage");
  const [dialog, setDialog] = useState<"mock" | "open" | "close">();
  // The server's clock, so that a device's wrong one cannot shorten a mock recall.
  const [startedAt] = useState(overview.time);
  const isOnline = useIsOnline();
  const epcis = useDownload(`/api/recall/epcis?${query}`);
  const { record } = overview;
  const onClose = (): void => setDialog(undefined);
  return (
    <>
      <DownloadButton route={`/api/recall/report?${query}&format=pdf`}>{t("pdf")}</DownloadButton>
      <DownloadButton route={`/api/recall/report?${query}&format=xlsx`}>
        {t("workbook")}
      </DownloadButton>
      <Button icon={Download} busy={epcis.busy} disabled={!isOnline} onClick={epcis.save}>
        EPCIS
      </Button>
      {epcis.error && <Notice tone="bad">{epcis.error}</Notice>}
      {!record && mayMock && (
        <Button icon={ClipboardCheck} onClick={() => setDialog("mock")}>
          {t("mock.action")}
        </Button>
      )}
      {!record && mayManage && (
        <Button variant="danger" icon={Hand} onClick={() => setDialog("open")}>
          {t("open.action")}
        </Button>
      )}
      {record?.state === "open" && mayManage && (
        <Button onClick={() => setDialog("close")}>{t("close.action")}</Button>
      )}
      {dialog === "close" && record && <CloseDialog record={record} onClose={onClose} />}
      {dialog && dialog !== "close" && (
        <RecordDialog kind={dialog} {...{ overview, startedAt, onClose }} />
      )}
    </>
  );
}

function Candidates({ lot, candidates, query }: Ambiguity & { query: string }): ReactNode {
  const t = useTranslations("recall");
  const others = new URLSearchParams(query).getAll("lot").filter((each) => each !== lot);
  const choice = (names: string[]): string =>
    recallHref({ lot: [...others, ...names], by: "name" });
  return (
    <Section title={t("which", { lot })}>
      <ul className="grid grid-cols-[repeat(auto-fill,minmax(18rem,1fr))] gap-2">
        {candidates.map((candidate) => (
          <li key={candidate.id}>
            <Link href={choice([candidate.name])} className={`${cardClass} block hover:bg-sunken`}>
              <LotSummary lot={candidate} />
            </Link>
          </li>
        ))}
      </ul>
      <LinkButton href={recallHref({ lot: [...others, lot], by: "any" })} className="self-start">
        {t("allOfThem")}
      </LinkButton>
    </Section>
  );
}
