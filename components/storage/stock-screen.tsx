"use client";

import { FilterX, Warehouse } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Stock } from "@/lib/features/storage/schemas";
import { Pager, usePages } from "../data/pager";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { CheckboxField } from "../ui/field";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { EmptyState, Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { noFilters, queryOf, StockFilters } from "./stock-filters";
import { LotsTable, TotalsTable } from "./stock-tables";

const groupings = ["byMaterial", "byLocation", "lots"] as const;
type Grouping = (typeof groupings)[number];

export function StockScreen(): ReactNode {
  const t = useTranslations("storage.stock");
  const format = useFormat();
  const [filters, setFilters] = useState(noFilters);
  const [includeEmpty, setIncludeEmpty] = useState(false);
  const [grouping, setGrouping] = useState<Grouping>("byMaterial");
  const chosen = queryOf(filters);
  const wanted = { ...chosen, includeEmpty: includeEmpty ? "true" : undefined };
  const pages = usePages(href("", wanted));
  // A past time is summed from the whole ledger, so it is not read again at every change.
  const query = useApi<Stock>(href("/api/stock", { ...wanted, cursor: pages.cursors.at(-1) }), {
    live: !chosen.at,
  });
  const isFiltered = Object.values(filters).some(Boolean);

  return (
    <Page
      title={t("title")}
      subtitle={chosen.at ? t("then", { time: format.time(chosen.at) }) : t("now")}
      actions={
        isFiltered && (
          <Button icon={FilterX} onClick={() => setFilters(noFilters)}>
            {t("clear")}
          </Button>
        )
      }
    >
      <StockFilters filters={filters} onChange={setFilters} />
      <div className="flex flex-wrap items-center justify-between gap-x-4">
        <Segmented<Grouping>
          label={t("grouping")}
          value={grouping}
          choices={groupings.map((value) => ({ value, label: t(`by.${value}`) }))}
          onChange={setGrouping}
        />
        <CheckboxField label={t("showEmpty")} checked={includeEmpty} onChange={setIncludeEmpty} />
      </div>
      <QueryView query={query}>
        {(stock) => {
          if (stock.byMaterial.length === 0) {
            return (
              <EmptyState icon={Warehouse} title={t("none")}>
                {t(isFiltered ? "noneFiltered" : "noneHint")}
              </EmptyState>
            );
          }
          return grouping === "lots" ? (
            <>
              <LotsTable lots={stock.lots} path={href("/api/stock", wanted)} />
              <Pager pages={pages} next={stock.next} />
            </>
          ) : (
            <TotalsTable totals={stock[grouping]} showsLocation={grouping === "byLocation"} />
          );
        }}
      </QueryView>
    </Page>
  );
}
