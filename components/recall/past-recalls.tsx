import { Siren } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RecallRecord } from "@/lib/features/recall/schemas";
import { durationValues, subjectValues } from "@/lib/features/recall/message-values";
import { Paged } from "../data/paging";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { TextLink } from "../ui/link";
import { EmptyState } from "../ui/page";
import type { Column } from "../ui/table";
import { recallHref } from "./address";
import { useReportWords } from "./words";

const tones = { mock: "neutral", open: "bad", closed: "good" } as const;

export function RecallBadge({ state }: Pick<RecallRecord, "state">): ReactNode {
  const t = useTranslations("recall.state");
  return <Badge tone={tones[state]}>{t(state)}</Badge>;
}

export function PastRecalls(): ReactNode {
  const t = useTranslations("recall");
  const words = useReportWords();
  const format = useFormat();
  const columns: Column<RecallRecord>[] = [
    {
      header: t("past.recall"),
      cell: ({ number, state }) => (
        <TextLink
          href={recallHref({ recall: String(number) })}
          className="-my-1.5 inline-flex min-h-12 items-center whitespace-nowrap"
        >
          {words("title", { state, number: String(number) })}
        </TextLink>
      ),
    },
    { header: words("column.status"), cell: ({ state }) => <RecallBadge state={state} /> },
    { header: t("past.subject"), cell: ({ subject }) => words("subject", subjectValues(subject)) },
    { header: words("column.time"), cell: ({ openedAt }) => format.time(openedAt) },
    {
      header: words("column.lots"),
      numeric: true,
      cell: ({ summary }) => format.quantity(String(summary.lots)),
    },
    {
      header: words("fact.share"),
      numeric: true,
      cell: ({ summary }) => format.quantity(summary.share, "%"),
    },
    {
      header: words("fact.duration"),
      numeric: true,
      cell: (record) => (record.state === "mock" ? words("duration", durationValues(record)) : "–"),
    },
  ];
  return (
    <Paged<{ recalls: RecallRecord[]; next: string | null }> path="/api/recalls">
      {({ recalls }, path) =>
        recalls.length === 0 ? (
          <EmptyState icon={Siren} title={t("past.none")}>
            {t("past.noneHint")}
          </EmptyState>
        ) : (
          <ListTable
            label={t("past.table")}
            columns={columns}
            rows={recalls}
            pages={{ path, field: "recalls" }}
            rowKey={({ number }) => String(number)}
          />
        )
      }
    </Paged>
  );
}
