import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { isUnmade, type TraceTables } from "@/lib/features/genealogy/graph/schemas";
import { lotStatuses } from "@/lib/features/lots/schemas";
import { Badge } from "../ui/badge";
import { controlClass } from "../ui/field";
import { useFormat } from "../ui/format";
import { LotStatusBadge } from "../ui/lot-status";
import { LotLink } from "./lot-link";
import { MarkBadge } from "./mark-badge";
import { TraceTable, type TableSource, type TraceColumn } from "./trace-table";

type Row = TraceTables["lots"];

/** Every lot of the answer, whatever the graph has folded. */
export function LotTable({ source }: { source: TableSource<Row> }): ReactNode {
  const t = useTranslations("trace");
  const statusWord = useTranslations("ui.status");
  const format = useFormat();
  const [status, setStatus] = useState("");

  const textColumn = (sort: "material" | "number" | "location"): TraceColumn<Row> => ({
    header: t(`field.${sort}`),
    sort,
    sortBy: (lot) => lot[sort] ?? null,
    cell: (lot) => lot[sort],
  });
  const statusChoice = (
    <div className="w-44">
      <select
        aria-label={t("field.status")}
        className={controlClass}
        value={status}
        onChange={(event) => setStatus(event.target.value)}
      >
        <option value="">{t("lots.anyStatus")}</option>
        {lotStatuses.map((each) => (
          <option key={each} value={each}>
            {statusWord(each)}
          </option>
        ))}
      </select>
    </div>
  );

  return (
    <TraceTable
      table="lots"
      source={source}
      narrowing={{ status }}
      controls={statusChoice}
      columns={[
        {
          header: t("field.lot"),
          sort: "name",
          sortBy: (lot) => lot.name,
          cell: (lot) => (
            <span className="flex flex-wrap items-center gap-x-2 font-medium wrap-anywhere">
              {isUnmade(lot) ? lot.name : <LotLink name={lot.name} />}
              {lot.isRoot && <Badge>{t("root")}</Badge>}
              <MarkBadge {...lot} />
            </span>
          ),
        },
        textColumn("material"),
        textColumn("number"),
        {
          header: t("field.stock"),
          numeric: true,
          sort: "quantity",
          sortBy: ({ quantity }) => (quantity ? Number(quantity) : null),
          cell: (lot) => format.quantity(lot.quantity ?? null, lot.unit),
        },
        {
          header: t("field.status"),
          sort: "status",
          sortBy: (lot) => lot.status ?? null,
          cell: (lot) => lot.status && !isUnmade(lot) && <LotStatusBadge status={lot.status} />,
        },
        textColumn("location"),
      ]}
    />
  );
}
