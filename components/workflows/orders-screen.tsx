"use client";

import { ClipboardList, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ListedOrder, Order } from "@/lib/features/orders/schemas";
import { compare } from "@/lib/kernel/quantity";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import type { Column } from "../ui/table";
import { labelOf, useChoices } from "../data/use-choices";
import { LotsInProgress, Overruns } from "./lots-in-progress";
import { OrderDialog, StartLotDialog } from "./order-dialog";
import { NameButton } from "../ui/name-button";
import { PagedTable } from "./parts";

const tabs = ["open", "done", "lots", "overruns"] as const;
const filters = { open: "state=planned&state=released", done: "state=closed&state=cancelled" };

export function OrdersScreen(): ReactNode {
  const t = useTranslations("workflows.order");
  const format = useFormat();
  const materials = useChoices("stockMaterials");
  const workflows = useChoices("workflows");
  const [tab, setTab] = useState<(typeof tabs)[number]>("open");
  const [edited, setEdited] = useState<Order | null>();
  const [starting, setStarting] = useState<Order>();

  const columns: Column<ListedOrder>[] = [
    {
      header: t("code"),
      sortBy: ({ code }) => code,
      cell: (order) => <NameButton onClick={() => setEdited(order)}>{order.code}</NameButton>,
    },
    { header: t("material"), cell: ({ material }) => labelOf(materials, material) },
    {
      header: t("produced"),
      numeric: true,
      cell: ({ produced, quantity, unit }) =>
        t("producedOf", {
          produced: format.quantity(produced),
          wanted: format.quantity(quantity, unit),
        }),
    },
    {
      header: t("due"),
      numeric: true,
      sortBy: ({ due }) => due,
      cell: ({ due }) => due && format.date(due),
    },
    { header: t("workflow"), cell: ({ workflow }) => labelOf(workflows, workflow) },
    {
      header: t("state"),
      cell: ({ state, produced, quantity }) =>
        state === "released" && compare(produced, quantity) >= 0 ? (
          <Badge tone="good">{t("fulfilled")}</Badge>
        ) : (
          <Badge tone={state === "released" ? "info" : "neutral"}>{t(`states.${state}`)}</Badge>
        ),
    },
    {
      header: t("actions"),
      cell: (order) =>
        order.state === "released" &&
        order.workflow && (
          <Button className="whitespace-nowrap" onClick={() => setStarting(order)}>
            {t("startLot")}
          </Button>
        ),
    },
  ];

  return (
    <Page
      title={t("title")}
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setEdited(null)}>
          {t("new")}
        </Button>
      }
    >
      <Segmented
        label={t("show")}
        value={tab}
        choices={tabs.map((value) => ({ value, label: t(`tabs.${value}`) }))}
        onChange={(value) => setTab(value as typeof tab)}
      />
      {(tab === "open" || tab === "done") && (
        <PagedTable
          key={tab}
          path={`/api/orders?${filters[tab]}`}
          field="orders"
          label={t(`tabs.${tab}`)}
          columns={columns}
          rowKey={({ code }) => code}
          importable={{ name: "orders", keyOf: ({ code }) => code }}
          empty={{ icon: ClipboardList, title: t("none"), hint: t("noneHint") }}
        />
      )}
      {tab === "lots" && <LotsInProgress />}
      {tab === "overruns" && <Overruns />}
      {edited !== undefined && <OrderDialog order={edited} onClose={() => setEdited(undefined)} />}
      {starting && <StartLotDialog order={starting} onClose={() => setStarting(undefined)} />}
    </Page>
  );
}
