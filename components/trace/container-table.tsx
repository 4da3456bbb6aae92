import { Package } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Containment, Trace } from "@/lib/features/genealogy/schemas";
import { Badge } from "../ui/badge";
import { Section } from "../ui/page";
import { Table, type Column } from "../ui/table";
import { LotLink } from "./lot-link";

export function ContainerTable({ trace }: { trace: Trace }): ReactNode {
  const t = useTranslations("trace");
  if (trace.containers.length === 0) return null;

  const searched = new Set(trace.roots.map(({ name }) => name));
  const columns: Column<Containment>[] = [
    {
      header: t("field.container"),
      sortBy: (row) => row.container,
      cell: (row) => (
        <span className="flex flex-wrap items-center gap-2">
          <LotLink name={row.container} direction={trace.direction} />
          {row.present && searched.has(row.lot) && (
            <Badge tone="info" icon={Package}>
              {t("containers.holdsSearched")}
            </Badge>
          )}
        </span>
      ),
    },
    { header: t("field.lot"), sortBy: (row) => row.lot, cell: (row) => row.lot },
    {
      header: t("containers.when"),
      sortBy: (row) => Number(row.present),
      cell: (row) => t(row.present ? "containers.present" : "containers.past"),
    },
  ];
  return (
    <Section title={t("containers.title")}>
      <p className="text-muted">{t("containers.help")}</p>
      <Table
        label={t("containers.table")}
        columns={columns}
        rows={trace.containers}
        rowKey={(row) => `${row.container}\n${row.lot}`}
      />
    </Section>
  );
}
