import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  balanceFields,
  type AffectedLot,
  type Amount,
  type Amounts,
  type MaterialTotal,
  type RecallParts,
  type Unconfirmed,
} from "@/lib/features/recall/schemas";
import { LotLink } from "../trace/lot-link";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { LotStatusBadge } from "../ui/lot-status";
import type { Column } from "../ui/table";
import { useReportWords } from "./words";

export type Rows = RecallParts & { totals: MaterialTotal; unconfirmed: Unconfirmed };

const namesInCell = 3;

/** `onWhy` shows how a lot came to be affected. */
export function useColumns(onWhy: (lot: string) => void): {
  [Part in keyof Rows]: Column<Rows[Part]>[];
} {
  const t = useTranslations("recall");
  const words = useReportWords();
  const format = useFormat();
  const text = <Row,>(name: string, cell: (row: Row) => ReactNode): Column<Row> => ({
    header: words(`column.${name}`),
    cell,
  });
  const figure = <Row,>(name: string, cell: (row: Row) => ReactNode): Column<Row> => ({
    ...text(name, cell),
    numeric: true,
  });
  const amount = ({ quantity, unit }: Amount): string =>
    quantity === null ? words("unknown") : format.quantity(quantity, unit);
  const names = (list: string[]): string =>
    t("names", {
      names: list.slice(0, namesInCell).join(", "),
      more: Math.max(0, list.length - namesInCell),
    });

  const lot = text<{ lot: string }>("lot", (row) => <LotLink name={row.lot} />);
  const material = text<{ material: string | null }>("material", (row) => (
    <span className="whitespace-nowrap">{row.material}</span>
  ));
  const location = text<{ location: string | null }>("location", (row) =>
    row.location?.replaceAll("/", " / "),
  );
  const status = text<Pick<AffectedLot, "status">>("status", (row) => (
    <LotStatusBadge status={row.status} />
  ));
  const why: Column<{ lot: string; isRoot?: boolean }> = {
    header: t("why.column"),
    cell: (row) =>
      row.isRoot ? (
        <Badge>{words("column.start")}</Badge>
      ) : (
        <Button
          variant="quiet"
          className="-my-1.5 -ml-3.5 underline decoration-edge underline-offset-4"
          aria-label={t("why.title", { lot: row.lot })}
          onClick={() => onWhy(row.lot)}
        >
          {t("why.action")}
        </Button>
      ),
  };
  const quantityOf = (field: (typeof balanceFields)[number]): Column<Amounts> =>
    figure(field, (row) => amount({ quantity: row[field], unit: row.unit }));
  const container = text<AffectedLot>("container", (row) => row.containers.join(" › "));
  const remaining = [lot, material, quantityOf("inStock"), location, container, status, why];
  const balance = balanceFields.map(quantityOf);

  return {
    inStock: remaining,
    inProcess: remaining,
    unknown: [lot, material, text("number", (row) => row.number), status, why],
    scrapped: [lot, material, quantityOf("scrapped"), status, why],
    usedUp: [lot, material, quantityOf("consumed"), why],
    shipped: [
      text("customer", (row) => row.customer),
      text("time", (row) => format.time(row.time)),
      text("reference", (row) => row.reference),
      lot,
      figure("quantity", amount),
      text("container", (row) => row.container),
      why,
    ],
    former: [
      lot,
      text("part", (row) => row.part),
      text("removedAt", (row) => format.time(row.removedAt)),
      status,
      location,
      text("customer", (row) => row.customers.join(", ")),
    ],
    unconfirmed: [text("lot", (row) => row.lot), material, text("customer", (row) => row.customer)],
    balance: [
      lot,
      ...balance,
      figure("returned", (row) => amount({ quantity: row.returned, unit: row.unit })),
      figure("difference", ({ difference: quantity, unit }) =>
        quantity === "0" ? "0" : <Badge tone="warn">{amount({ quantity, unit })}</Badge>,
      ),
    ],
    totals: [
      material,
      figure("lots", (row) => format.quantity(String(row.lots))),
      ...balance,
      figure("share", (row) => amount({ quantity: row.share, unit: null })),
    ],
    runs: [
      text("time", (row) => row.time && format.time(row.time)),
      text("run", (row) => row.name ?? words(`kind.${row.kind}`)),
      text("from", (row) => names(row.from)),
      text("to", (row) => names(row.to)),
      figure("used", (row) => row.used.map(amount).join(" + ")),
      figure("made", (row) => row.made.map(amount).join(" + ")),
      figure("yield", (row) => format.quantity(row.yield)),
    ],
  };
}
