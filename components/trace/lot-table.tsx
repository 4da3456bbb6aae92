import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Trace, TracedLot } from "@/lib/features/genealogy/schemas";
import { fold } from "@/lib/kernel/names";
import { Badge } from "../ui/badge";
import { controlClass } from "../ui/field";
import { useFormat } from "../ui/format";
import { LotStatusBadge } from "../ui/lot-status";
import { Section } from "../ui/page";
import { Table, type Column } from "../ui/table";
import { LotLink } from "./lot-link";

/** Every lot of the answer, whatever the graph has folded. */
export function LotTable({ trace }: { trace: Trace }): ReactNode {
  const t = useTranslations("trace");
  const statusWord = useTranslations("ui.status");
  const format = useFormat();
  const [filter, setFilter] = useState("");
  const wanted = fold(useDeferredValue(filter).trim());
  const roots = useMemo(() => new Set(trace.roots), [trace]);
  const total = trace.roots.length + trace.lots.length;

  const rows = useMemo(() => {
    const all = [...trace.roots, ...trace.lots];
    const matches = ({ name, number, supplier, material, location, status }: TracedLot): boolean =>
      [name, number, supplier, material, location, statusWord(status)].some(
        (text) => text !== null && fold(text).includes(wanted),
      );
    return wanted === "" ? all : all.filter(matches);
  }, [trace, wanted, statusWord]);

  const columns: Column<TracedLot>[] = [
    {
      header: t("field.lot"),
      sortBy: (lot) => lot.name,
      cell: (lot) =>
        roots.has(lot) ? (
          <span className="flex flex-wrap items-center gap-x-2 font-medium wrap-anywhere">
            {lot.name} <Badge>{t("root")}</Badge>
          </span>
        ) : (
          <LotLink name={lot.name} direction={trace.direction} />
        ),
    },
    { header: t("field.material"), sortBy: (lot) => lot.material, cell: (lot) => lot.material },
    { header: t("field.number"), sortBy: (lot) => lot.number, cell: (lot) => lot.number },
    {
      header: t("field.stock"),
      numeric: true,
      sortBy: (lot) => (lot.quantity === null ? null : Number(lot.quantity)),
      cell: (lot) => format.quantity(lot.quantity, lot.unit),
    },
    {
      header: t("field.status"),
      sortBy: (lot) => lot.status,
      cell: (lot) => <LotStatusBadge status={lot.status} />,
    },
    { header: t("field.location"), sortBy: (lot) => lot.location, cell: (lot) => lot.location },
  ];
  const filterBox = (
    <div className="w-56">
      <input
        type="search"
        aria-label={t("lots.filter")}
        placeholder={t("lots.filter")}
        className={controlClass}
        value={filter}
        onChange={(event) => setFilter(event.target.value)}
      />
    </div>
  );

  return (
    <Section title={t("lots.title")} actions={filterBox}>
      {wanted !== "" && (
        <p role="status" className="text-muted">
          {t("lots.matching", { count: rows.length, total })}
        </p>
      )}
      <Table label={t("lots.table")} columns={columns} rows={rows} rowKey={(lot) => lot.id} />
    </Section>
  );
}
