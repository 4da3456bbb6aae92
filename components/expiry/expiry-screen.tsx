"use client";

import { CalendarCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ExpiringLot, ExpiringPage } from "@/lib/features/expiry/schemas";
import { Paged } from "../data/paging";
import { useMay } from "../data/session";
import { LotLink } from "../trace/lot-link";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { TextAreaField, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { EmptyState, Page } from "../ui/page";
import type { Column } from "../ui/table";
import { CommandDialog, useFields } from "../workflows/command-dialog";
import { TimeZones } from "./time-zones";

const days = 30;

export function ExpiryScreen(): ReactNode {
  const t = useTranslations("expiry");
  const format = useFormat();
  const mayAllow = useMay("lots.allow-expired");
  const [chosen, setChosen] = useState<ExpiringLot>();

  const columns: Column<ExpiringLot>[] = [
    { header: t("lot"), cell: ({ name }) => <LotLink name={name} /> },
    { header: t("material"), cell: ({ material }) => material },
    {
      header: t("quantity"),
      cell: (lot) => format.quantity(lot.quantity, lot.unit),
      numeric: true,
    },
    { header: t("location"), cell: ({ location }) => location?.split("/").at(-1) },
    { header: t("expires"), cell: ({ expires }) => format.date(expires) },
    {
      header: t("use"),
      cell: (lot) => (
        <div className="flex flex-wrap items-center justify-between gap-2">
          <Standing lot={lot} />
          {mayAllow && <Button onClick={() => setChosen(lot)}>{t("allow")}</Button>}
        </div>
      ),
    },
  ];

  return (
    <Page title={t("title")} subtitle={t("subtitle", { days })}>
      <Paged<ExpiringPage> path="/api/lots/expiring" filter={{ days: String(days) }}>
        {({ lots }, path) =>
          lots.length === 0 ? (
            <EmptyState icon={CalendarCheck} title={t("none", { days })}>
              {t("noneHint")}
            </EmptyState>
          ) : (
            <ListTable
              label={t("title")}
              columns={columns}
              rows={lots}
              pages={{ path, field: "lots" }}
              rowKey={({ name }) => name}
            />
          )
        }
      </Paged>
      <TimeZones />
      {chosen && <DeviationDialog lot={chosen} onClose={() => setChosen(undefined)} />}
    </Page>
  );
}

function Standing({ lot }: { lot: ExpiringLot }): ReactNode {
  const t = useTranslations("expiry");
  const format = useFormat();
  if (lot.isAllowed && lot.until) {
    return (
      <div>
        <Badge tone="info">{t("allowed", { date: format.date(lot.until) })}</Badge>
        <p className="text-sm text-muted">{lot.reason}</p>
      </div>
    );
  }
  return (
    <Badge tone={lot.isExpired ? "bad" : "warn"}>{t(lot.isExpired ? "expired" : "soon")}</Badge>
  );
}

function DeviationDialog({ lot, onClose }: { lot: ExpiringLot; onClose(): void }): ReactNode {
  const t = useTranslations("expiry");
  const [values, field] = useFields({ until: "", reason: "" });
  return (
    <CommandDialog
      title={t("allowTitle", { name: lot.name })}
      description={t("allowHint")}
      type="lot.allow-expired"
      input={{ lots: [lot.name], ...values }}
      onClose={onClose}
    >
      <TextField label={t("until")} type="date" required {...field("until")} />
      <TextAreaField label={t("reason")} required {...field("reason")} />
    </CommandDialog>
  );
}
