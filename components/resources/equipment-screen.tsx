"use client";

import { Cog, TriangleAlert } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ConflictRates, ListedResource } from "@/lib/features/resources/schemas";
import { fold } from "@/lib/kernel/names";
import { QueryView } from "../data/query-view";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { EmptyState, Page } from "../ui/page";
import type { Column } from "../ui/table";
import { ResourceDialog } from "./resource-dialog";
import { StatusBadge } from "./status-badge";
import { useCurrent } from "./use-current";

interface Overview {
  resources: ListedResource[];
  conflicts: ConflictRates;
}

export function EquipmentScreen(): ReactNode {
  const t = useTranslations("resources");
  const query = useCurrent<Overview>("/api/resources");
  return (
    <Page title={t("title")} subtitle={t("subtitle")}>
      <QueryView query={query}>
        {(overview) =>
          overview.resources.length === 0 ? (
            <EmptyState icon={Cog} title={t("empty")}>
              {t("emptyHint")}
            </EmptyState>
          ) : (
            <EquipmentList {...overview} />
          )
        }
      </QueryView>
    </Page>
  );
}

function EquipmentList({ resources, conflicts }: Overview): ReactNode {
  const t = useTranslations("resources");
  const [search, setSearch] = useState("");
  const [openId, setOpenId] = useState<string>();
  const opened = resources.find(({ id }) => id === openId);
  const found = resources.filter(({ path }) => fold(path).includes(fold(search.trim())));
  const rates = new Map(conflicts.items.map((item) => [item.id, item]));
  const alerting = conflicts.items.filter(({ alert }) => alert).length;

  const columns: Column<ListedResource>[] = [
    {
      header: t("item"),
      sortBy: ({ name }) => name,
      cell: ({ id, name, path }) => (
        <button type="button" className="min-h-12 w-full text-left" onClick={() => setOpenId(id)}>
          <span className="block font-medium underline underline-offset-2">{name}</span>
          <span className="block text-sm text-muted">
            {path.split("/").slice(0, -1).join(" / ")}
          </span>
        </button>
      ),
    },
    {
      header: t("status"),
      sortBy: ({ status }) => status,
      cell: ({ status }) => <StatusBadge status={status} />,
    },
    {
      header: t("holder"),
      sortBy: ({ reservation }) => reservation?.holder ?? null,
      cell: ({ reservation }) => reservation?.holder ?? "–",
    },
    {
      header: t("conflicts"),
      numeric: true,
      sortBy: ({ id }) => rates.get(id)?.rate ?? null,
      cell({ id }) {
        const item = rates.get(id);
        if (!item) return "–";
        const text = t("rate", { rate: item.rate, count: item.transactions });
        return item.alert ? (
          <Badge tone="warn" icon={TriangleAlert}>
            {text}
          </Badge>
        ) : (
          text
        );
      },
    },
  ];

  return (
    <>
      {alerting > 0 && (
        <Notice tone="warn">{t("alert", { count: alerting, rate: conflicts.overall.rate })}</Notice>
      )}
      <TextField
        label={t("search")}
        type="search"
        className="max-w-sm"
        value={search}
        onChange={setSearch}
      />
      {found.length === 0 ? (
        <EmptyState icon={Cog} title={t("noMatch")} />
      ) : (
        <ListTable label={t("title")} columns={columns} rows={found} rowKey={({ id }) => id} />
      )}
      {opened && <ResourceDialog resource={opened} onClose={() => setOpenId(undefined)} />}
    </>
  );
}
