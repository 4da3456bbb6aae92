import { Ban, Clock } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { TabletDelivery } from "@/lib/features/restore/schemas";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { Table, type Column } from "../ui/table";

export function DeliveryTable({ tablets }: { tablets: readonly TabletDelivery[] }): ReactNode {
  const t = useTranslations("restore");
  const format = useFormat();
  const columns: Column<TabletDelivery>[] = [
    {
      header: t("tablet"),
      sortBy: ({ name }) => name,
      cell: ({ name, revoked }) => (
        <div className="flex flex-wrap items-center gap-x-2">
          {name}
          {revoked && (
            <Badge tone="bad" icon={Ban}>
              {t("pairAgain")}
            </Badge>
          )}
        </div>
      ),
    },
    {
      header: t("sent"),
      sortBy: ({ deliveredAt }) => deliveredAt,
      cell: ({ deliveredAt, entries }) =>
        deliveredAt ? (
          t("entries", { count: entries ?? 0, time: format.time(deliveredAt) })
        ) : (
          <Badge tone="warn" icon={Clock}>
            {t("notHeard")}
          </Badge>
        ),
    },
  ];
  return <Table label={t("tablets")} columns={columns} rows={tablets} rowKey={({ id }) => id} />;
}
