import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LotShipment } from "@/lib/features/lot-record/schemas";
import { Paged } from "../data/paging";
import { LotLink } from "../trace/lot-link";
import { MarkBadge } from "../trace/mark-badge";
import { ListTable } from "../transfer/lists/list-export";
import { useFormat } from "../ui/format";
import { Section } from "../ui/page";
import type { Column } from "../ui/table";

export function LotShipments({ lot }: { lot: string }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const columns: Column<LotShipment>[] = [
    {
      header: t("trace.field.customer"),
      cell: ({ customer, reversed }) => (
        <span className="flex flex-wrap items-center gap-x-2">
          {customer}
          <MarkBadge reversed={reversed} />
        </span>
      ),
    },
    {
      header: t("trace.field.lot"),
      cell: (row) => (row.lot === lot ? lot : <LotLink name={row.lot} />),
    },
    {
      header: t("trace.field.quantity"),
      numeric: true,
      cell: ({ quantity, unit }) => format.quantity(quantity, unit),
    },
    { header: t("trace.field.container"), cell: ({ container }) => container },
    { header: t("trace.field.reference"), cell: ({ reference }) => reference },
    { header: t("trace.field.shipped"), cell: ({ time }) => format.time(time) },
  ];
  return (
    <Section title={t("trace.shipments.title")}>
      <Paged<{ shipments: LotShipment[]; next: string | null }>
        path="/api/lots/shipments"
        filter={{ lot }}
      >
        {({ shipments }, path) =>
          shipments.length === 0 ? (
            <p className="text-muted">{t("lotPage.shipments.none")}</p>
          ) : (
            <ListTable
              label={t("lotPage.shipments.table")}
              columns={columns}
              rows={shipments}
              pages={{ path, field: "shipments" }}
              rowKey={(row) => String(shipments.indexOf(row))}
            />
          )
        }
      </Paged>
    </Section>
  );
}
