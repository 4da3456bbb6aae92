import { Archive } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ArchivedLot, LotPage } from "@/lib/features/archive/schemas";
import { limits } from "@/lib/kernel/limits";
import { Paged } from "../data/paging";
import { labelOf, useChoices } from "../data/use-choices";
import { dayBound } from "../logs/log-filters";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { LotStatusBadge } from "../ui/lot-status";
import { EmptyState } from "../ui/page";
import { useFields } from "../workflows/command-dialog";

export function LotSearch(): ReactNode {
  const t = useTranslations("archive.search");
  const [typed, field] = useFields({ search: "", from: "", to: "" });
  const [{ search, from, to }, setSought] = useState(typed);
  const filter = {
    search: search.trim() || undefined,
    from: dayBound(from, "00:00"),
    to: dayBound(to, "24:00"),
  };
  const isFiltered = Object.values(filter).some(Boolean);
  return (
    <>
      <Form role="search" onSubmit={() => setSought(typed)}>
        <div className="grid items-end gap-3 sm:grid-cols-2 lg:grid-cols-[1fr_auto_auto_auto]">
          <TextField
            type="search"
            label={t("text")}
            maxLength={limits.nameLength}
            {...field("search")}
          />
          <TextField type="date" label={t("from")} {...field("from")} />
          <TextField type="date" label={t("to")} {...field("to")} />
          <Button type="submit" variant="primary">
            {t("find")}
          </Button>
        </div>
      </Form>
      <Paged<LotPage> path="/api/archive/lots" filter={filter}>
        {({ lots }, path) =>
          lots.length > 0 ? (
            <Lots lots={lots} path={path} />
          ) : (
            <EmptyState icon={Archive} title={t(isFiltered ? "noMatch" : "none")}>
              {t(isFiltered ? "noMatchHint" : "noneHint")}
            </EmptyState>
          )
        }
      </Paged>
    </>
  );
}

function Lots({ lots, path }: { lots: ArchivedLot[]; path: string }): ReactNode {
  const t = useTranslations("archive.search");
  const format = useFormat();
  const materials = useChoices("materials");
  return (
    <ListTable
      label={t("lots")}
      rows={lots}
      pages={{ path, field: "lots" }}
      rowKey={({ id }) => id}
      columns={[
        {
          header: t("lot"),
          cell: ({ name }) => <TextLink href={href("/lots", { lot: name })}>{name}</TextLink>,
        },
        { header: t("material"), cell: ({ material }) => labelOf(materials, material) },
        {
          header: t("status"),
          cell: ({ status, hasLaterWork }) => (
            <div className="flex flex-wrap gap-1">
              <LotStatusBadge status={status} />
              {hasLaterWork && <Badge tone="warn">{t("laterWork")}</Badge>}
            </div>
          ),
        },
        { header: t("created"), cell: ({ createdAt }) => format.time(createdAt) },
        { header: t("archived"), cell: ({ archivedAt }) => format.time(archivedAt) },
      ]}
    />
  );
}
