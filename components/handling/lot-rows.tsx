import { Boxes, CloudOff } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import type { Viewed } from "@/lib/sync/replica";
import { Unreachable } from "../data/api";
import { QueryView } from "../data/query-view";
import { ReplicaGate } from "../data/replica-gate";
import { useIsOnline, useView } from "../data/tablet";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { LotStatusBadge, PendingBadge } from "../ui/lot-status";
import { Notice } from "../ui/notice";
import { EmptyState, Loading } from "../ui/page";
import type { Column } from "../ui/table";
import { filterLots, type LotFilter } from "./lot-filter";
import { Pager, rowsPerPage, usePages } from "../data/pager";

interface Listing {
  label: string;
  filter: LotFilter;
  empty: string;
}

/** Lots from the server, a page at a time, or from the tablet while the server cannot be reached. */
export function LotRows(listing: Listing): ReactNode {
  const isOnline = useIsOnline();
  const pages = usePages(JSON.stringify(listing.filter));
  const path = href("/api/lots", {
    ...listing.filter,
    limit: String(rowsPerPage),
    cursor: pages.cursors.at(-1),
  });
  const query = useApi<{ lots: Lot[]; next: string | null }>(isOnline ? path : null, {
    keepPrevious: true,
  });
  // The replica is newer than a saved answer, and has this tablet's own work.
  if (!isOnline || query.error instanceof Unreachable || query.data?.savedAt !== undefined) {
    return (
      <ReplicaGate>
        <TabletRows {...listing} />
      </ReplicaGate>
    );
  }
  return (
    <QueryView query={query}>
      {({ lots, next }) => (
        <>
          <LotTable {...listing} lots={lots} />
          <Pager pages={pages} next={query.isPlaceholderData ? null : next} />
        </>
      )}
    </QueryView>
  );
}

function TabletRows(listing: Listing): ReactNode {
  const t = useTranslations("handling.inventory");
  const pages = usePages(JSON.stringify(listing.filter));
  const all = useView((view) => view.all(lotTable), []);
  if (!all) return <Loading />;
  const lots = filterLots(all, listing.filter);
  const end = (pages.cursors.length + 1) * rowsPerPage;
  return (
    <>
      <Notice tone="warn" icon={CloudOff}>
        {t("offline")}
      </Notice>
      <LotTable {...listing} lots={lots.slice(end - rowsPerPage, end)} />
      <Pager pages={pages} next={lots.length > end ? String(end) : null} />
    </>
  );
}

export function LotLink({ name }: { name: string }): ReactNode {
  return (
    <TextLink
      href={href("/lots", { lot: name })}
      className="inline-flex min-h-12 min-w-12 items-center whitespace-nowrap"
    >
      {name}
    </TextLink>
  );
}

function LotTable({ label, filter, empty, lots }: Listing & { lots: Viewed<Lot>[] }): ReactNode {
  const t = useTranslations("handling");
  const format = useFormat();
  if (lots.length === 0)
    return (
      <EmptyState icon={Boxes} title={t("inventory.none")}>
        {empty}
      </EmptyState>
    );
  const columns: Column<Viewed<Lot>>[] = [
    { header: t("field.subject"), cell: ({ name }) => <LotLink name={name} /> },
    { header: t("field.material"), cell: ({ material }) => material },
    {
      header: t("field.quantity"),
      numeric: true,
      cell: (lot) => format.quantity(lot.quantity, lot.unit),
    },
    {
      header: t("field.status"),
      cell: ({ status, pending }) => (
        <span className="flex flex-wrap gap-1">
          <LotStatusBadge status={status} />
          {pending && <PendingBadge />}
        </span>
      ),
    },
    { header: t("field.location"), cell: ({ location }) => location?.split("/").at(-1) },
    { header: t("container"), cell: ({ parent }) => parent },
    {
      header: t("field.expires"),
      cell: ({ expires }) =>
        expires && <span className="whitespace-nowrap">{format.date(expires)}</span>,
    },
  ];
  return (
    <ListTable
      label={label}
      columns={columns}
      rows={lots}
      pages={{ path: href("/api/lots", { ...filter }), field: "lots" }}
      importable={{ name: "lots", keyOf: ({ name }) => name }}
      rowKey={({ id }) => id}
    />
  );
}
