import { Package } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { TraceTables } from "@/lib/features/genealogy/graph/schemas";
import { isRestricted } from "@/lib/features/genealogy/schemas";
import { Badge } from "../ui/badge";
import { LotLink } from "./lot-link";
import { TraceTable, type TableSource } from "./trace-table";

export function ContainerTable({
  source,
}: {
  source: TableSource<TraceTables["containers"]>;
}): ReactNode {
  const t = useTranslations("trace");
  return (
    <TraceTable
      table="containers"
      source={source}
      columns={[
        {
          header: t("field.container"),
          cell: (row) => (
            <span className="flex flex-wrap items-center gap-2">
              <LotLink name={row.container} />
              {row.holdsRoot && (
                <Badge tone="info" icon={Package}>
                  {t("containers.holdsSearched")}
                </Badge>
              )}
            </span>
          ),
        },
        {
          header: t("field.lot"),
          cell: (row) => (isRestricted(row.lot) ? t("restricted") : row.lot),
        },
        {
          header: t("containers.when"),
          cell: (row) => t(row.present ? "containers.present" : "containers.past"),
        },
      ]}
    >
      <p className="text-muted">{t("containers.help")}</p>
    </TraceTable>
  );
}
