import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { isRestricted, type Shipment } from "@/lib/features/genealogy/schemas";
import { useFormat } from "../ui/format";
import { LotStatusBadge } from "../ui/lot-status";
import { LotLink } from "./lot-link";
import { MarkBadge } from "./mark-badge";
import { TraceTable, type TableSource } from "./trace-table";

export function ShipmentTable({ source }: { source: TableSource<Shipment> }): ReactNode {
  const t = useTranslations("trace.field");
  const format = useFormat();
  return (
    <TraceTable
      table="shipments"
      source={source}
      columns={[
        {
          header: t("customer"),
          cell: (row) => (
            <span className="flex flex-wrap items-center gap-x-2">
              {isRestricted(row.lot) ? <LotStatusBadge status="restricted" /> : row.customer}
              <MarkBadge {...row} />
            </span>
          ),
        },
        { header: t("lot"), cell: (row) => <LotLink name={row.lot} /> },
        {
          header: t("quantity"),
          numeric: true,
          cell: (row) => format.quantity(row.quantity, row.unit),
        },
        { header: t("reference"), cell: (row) => row.reference },
        { header: t("shipped"), cell: (row) => format.time(row.time) },
      ]}
    />
  );
}
