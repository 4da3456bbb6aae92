import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Overview, RecallRecord } from "@/lib/features/recall/schemas";
import { durationValues } from "@/lib/features/recall/message-values";
import { SignatureList } from "../signing/signature-list";
import { TraceWarnings } from "../trace/trace-warnings";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Card, Facts } from "../ui/page";
import { RecallBadge } from "./past-recalls";
import { useReportWords } from "./words";

export function Findings({ overview }: { overview: Overview }): ReactNode {
  const t = useTranslations("recall");
  const words = useReportWords();
  const format = useFormat();
  const { record, summary, subject, warnings } = overview;
  const count = (value: number): string => format.quantity(String(value));
  const remaining = summary.inStock + summary.inProcess + summary.unknown;
  const figures = [
    [t("figure.lots"), count(summary.lots)],
    [t("figure.held"), t("figure.heldOf", { held: summary.held, remaining })],
    [t("figure.customers"), count(summary.customers)],
    [
      words("fact.share"),
      summary.share === null ? words("unknown") : format.quantity(summary.share, "%"),
    ],
  ];
  return (
    <>
      {record && <RecordCard record={record} />}
      {overview.signatures.map((request) => (
        <SignatureList key={request.id} request={request} />
      ))}
      {(subject.from ?? subject.to) && (
        <Facts
          facts={[
            [words("fact.from"), subject.from && format.time(subject.from)],
            [words("fact.to"), subject.to && format.time(subject.to)],
          ]}
        />
      )}
      <TraceWarnings warnings={warnings} />
      {summary.unknown > 0 && (
        <Notice tone="warn">{t("unknownLots", { count: summary.unknown })}</Notice>
      )}
      <dl className="grid grid-cols-2 gap-3 md:grid-cols-4">
        {figures.map(([label, value]) => (
          <Card key={label} className="px-4 py-3">
            <dt className="text-sm text-muted">{label}</dt>
            <dd className="text-2xl font-semibold tabular-nums">{value}</dd>
          </Card>
        ))}
      </dl>
    </>
  );
}

function RecordCard({ record }: { record: RecallRecord }): ReactNode {
  const words = useReportWords();
  const format = useFormat();
  const isMock = record.state === "mock";
  const { lots, customers, share } = record.summary;
  return (
    <Card className="p-4">
      <Facts
        facts={[
          [
            words("column.status"),
            isMock ? null : <RecallBadge key="state" state={record.state} />,
          ],
          [words("fact.reason"), record.reason],
          [words("fact.openedBy"), record.openedBy],
          [words(isMock ? "fact.endedAt" : "fact.openedAt"), format.time(record.openedAt)],
          [words("fact.duration"), isMock ? words("duration", durationValues(record)) : null],
          [words("fact.foundThen"), words("foundThen", { lots, customers, share })],
          [words("fact.closedAt"), record.closedAt && format.time(record.closedAt)],
          [words("fact.closedBy"), record.closedBy],
          [words("fact.closingReason"), record.closingReason],
        ]}
      />
    </Card>
  );
}
