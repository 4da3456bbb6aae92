import { Flag } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { resourceStatuses, type Transaction } from "@/lib/features/resources/schemas";
import { QueryView } from "../data/query-view";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { Section } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { Table, type Column } from "../ui/table";
import { useCurrent } from "./use-current";

const ranges = ["last1hour", "last24hours", "last7days"] as const;
const tones = { active: "info", applied: "neutral", conflict: "warn", refused: "bad" } as const;

export function Transactions({ id }: { id: string }): ReactNode {
  const t = useTranslations("resources");
  const format = useFormat();
  const [range, setRange] = useState<(typeof ranges)[number]>("last1hour");
  const query = useCurrent<{ transactions: Transaction[]; total: number }>(
    `/api/resources/${encodeURIComponent(id)}/transactions?timeRange=${range}`,
  );

  const columns: Column<Transaction>[] = [
    { header: t("when"), cell: ({ startedAt }) => format.time(startedAt) },
    { header: t("who"), cell: ({ who }) => who },
    {
      header: t("what"),
      cell({ type, wantedStatus }) {
        const status = resourceStatuses.find((each) => each === wantedStatus);
        return status ? t("setTo", { status: t(`statuses.${status}`) }) : t(`types.${type}`);
      },
    },
    {
      header: t("outcome"),
      cell: ({ status, flags, error }) => (
        <div className="flex max-w-64 flex-wrap gap-1">
          <Badge tone={tones[status]}>{t(`outcomes.${status}`)}</Badge>
          {flags.map((flag) => (
            <Badge key={flag} tone="warn" icon={Flag}>
              {t(`flags.${flag}`)}
            </Badge>
          ))}
          {error && <p className="w-full text-sm text-muted">{error.message}</p>}
        </div>
      ),
    },
  ];

  return (
    <Section title={t("transactions")}>
      <Segmented<typeof range>
        label={t("period")}
        value={range}
        choices={ranges.map((value) => ({ value, label: t(`ranges.${value}`) }))}
        onChange={setRange}
      />
      <QueryView query={query}>
        {({ transactions, total }) => (
          <>
            {total === 0 ? (
              <p className="text-muted">{t("noTransactions")}</p>
            ) : (
              <Table
                label={t(`ranges.${range}`)}
                columns={columns}
                rows={transactions}
                rowKey={({ transactionId }) => transactionId}
              />
            )}
            {total > transactions.length && (
              <p className="text-muted">{t("latest", { shown: transactions.length, total })}</p>
            )}
          </>
        )}
      </QueryView>
    </Section>
  );
}
