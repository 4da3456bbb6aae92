import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { StockLot, StockTotal } from "@/lib/features/storage/schemas";
import { useMaterials } from "../data/use-choices";
import { LotLink } from "../handling/lot-rows";
import { ListTable } from "../transfer/lists/list-export";
import { useFormat } from "../ui/format";
import { LotStatusBadge } from "../ui/lot-status";
import type { Column } from "../ui/table";

type Placed = Pick<StockLot, "material" | "location">;

function useSharedColumns(): Record<keyof Placed, Column<Placed>> {
  const t = useTranslations("storage.stock");
  const names = new Map(useMaterials().map(({ code, name }) => [code, name]));
  const materialOf = ({ material }: Placed): string => names.get(material ?? "") ?? material ?? "–";
  return {
    material: { header: t("material"), cell: materialOf, sortBy: materialOf },
    location: {
      header: t("location"),
      cell: ({ location }) => location?.replaceAll("/", " / ") ?? t("nowhere"),
      sortBy: ({ location }) => location,
    },
  };
}

export function TotalsTable({
  totals,
  showsLocation,
}: {
  totals: StockTotal[];
  showsLocation: boolean;
}): ReactNode {
  const t = useTranslations("storage.stock");
  const format = useFormat();
  const { material, location } = useSharedColumns();
  const columns: Column<StockTotal>[] = [
    ...(showsLocation ? [location, material] : [material]),
    {
      header: t("lots"),
      numeric: true,
      cell: ({ lots }) => format.quantity(String(lots)),
      sortBy: ({ lots }) => lots,
    },
    ...(["quantity", "held", "scrap"] as const).map((amount): Column<StockTotal> => ({
      header: t(`total.${amount}`),
      numeric: true,
      cell: (total) => (total[amount] === "0" ? "–" : format.quantity(total[amount], total.unit)),
      sortBy: (total) => Number(total[amount]),
    })),
  ];
  return (
    <ListTable
      label={t("totals")}
      columns={columns}
      rows={totals}
      rowKey={(total) => [total.location, total.material, total.unit].join("\n")}
    />
  );
}

/** The server pages these by name, so sorting one page would mislead. */
export function LotsTable({ lots, path }: { lots: StockLot[]; path: string }): ReactNode {
  const t = useTranslations("storage.stock");
  const format = useFormat();
  const { material, location } = useSharedColumns();
  const columns: Column<StockLot>[] = [
    { header: t("lot"), cell: ({ name }) => <LotLink name={name} /> },
    { ...material, sortBy: undefined },
    { ...location, sortBy: undefined },
    { header: t("status"), cell: ({ status }) => <LotStatusBadge status={status} /> },
    {
      header: t("quantity"),
      numeric: true,
      cell: ({ quantity, unit }) => format.quantity(quantity, unit),
    },
  ];
  return (
    <ListTable
      label={t("lots")}
      columns={columns}
      rows={lots}
      pages={{ path, field: "lots" }}
      rowKey={({ name }) => name}
    />
  );
}
