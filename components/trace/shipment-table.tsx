import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Shipment, Trace } from "@/lib/features/genealogy/schemas";
import { useFormat } from "../ui/format";
import { Section } from "../ui/page";
import { Table, type Column } from "../ui/table";
import { LotLink } from "./lot-link";

export function ShipmentTable({ trace }: { trace: Trace }): ReactNode {
  const t = useTranslations("trace");
  const format = useFormat();
  if (trace.shipments.length === 0) return null;

  const rows = trace.shipments.map((shipment, index) => ({ ...shipment, key: String(index) }));
  const columns: Column<Shipment>[] = [
    { header: t("field.customer"), sortBy: (row) => row.customer, cell: (row) => row.customer },
    { header: t("field.lot"), sortBy: (row) => row.lot, cell: (row) => <LotLink name={row.lot} /> },
    {
      header: t("field.quantity"),
      numeric: true,
      cell: (row) => format.quantity(row.quantity, row.unit),
    },
    { header: t("field.reference"), sortBy: (row) => row.reference, cell: (row) => row.reference },
    { header: t("field.shipped"), sortBy: (row) => row.time, cell: (row) => format.time(row.time) },
  ];
  return (
    <Section title={t("shipments.title")}>
      <Table<Shipment & { key: string }>
        label={t("shipments.table")}
        columns={columns}
        rows={rows}
        rowKey={(row) => row.key}
      />
    </Section>
  );
}
