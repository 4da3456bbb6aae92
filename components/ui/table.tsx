import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "./button";
import { cardClass } from "./page";

export interface Column<Row> {
  header: string;
  cell(row: Row): ReactNode;
  /** Makes the column sortable. Digits in text sort as numbers. */
  sortBy?(row: Row): string | number | null;
  /** Aligned right, with tabular figures. */
  numeric?: boolean;
}

export interface Sort {
  header: string;
  direction: "ascending" | "descending";
}

const rowsPerStep = 200;
const collator = new Intl.Collator(undefined, { numeric: true });

/** Sorts all its rows, and draws them a few hundred at a time. */
export function Table<Row>({
  label,
  columns,
  rows,
  rowKey,
  sorted: given,
}: {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey(row: Row): string;
  /** For one page of a longer list, which the caller sorts. */
  sorted?: { sort: Sort | undefined; onSort(sort: Sort): void };
}): ReactNode {
  const t = useTranslations("ui");
  const [sort, setSort] = useState<Sort>();
  const [shown, setShown] = useState(rowsPerStep);
  const sorted = useMemo(() => sortRows(rows, columns, sort), [rows, columns, sort]);

  return (
    <div
      role="region"
      aria-label={label}
      tabIndex={0}
      className={clsx(cardClass, "overflow-x-auto")}
    >
      <table className="w-full text-left text-[0.9375rem]">
        <thead className="text-sm text-muted">
          <tr>
            {columns.map((column) => (
              <Header
                key={column.header}
                column={column}
                {...(given ?? { sort, onSort: setSort })}
              />
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.slice(0, shown).map((row) => (
            <tr key={rowKey(row)} className="border-t">
              {columns.map(({ header, cell, numeric }) => (
                <td
                  key={header}
                  className={clsx(
                    "h-12 px-3 py-1.5",
                    numeric && "text-right whitespace-nowrap tabular-nums",
                  )}
                >
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <div className="flex items-center justify-between gap-3 border-t p-3 text-muted">
          {t("shownOf", { shown, total: rows.length })}
          <Button onClick={() => setShown(shown * 2)}>{t("showMore")}</Button>
        </div>
      )}
    </div>
  );
}

function Header<Row>({
  column: { header, sortBy, numeric },
  sort,
  onSort,
}: {
  column: Column<Row>;
  sort: Sort | undefined;
  onSort(sort: Sort): void;
}): ReactNode {
  const direction = sort?.header === header ? sort.direction : undefined;
  const Arrow = direction === "ascending" ? ArrowUp : ArrowDown;
  const next = direction === "ascending" ? "descending" : "ascending";
  return (
    <th aria-sort={direction} className={clsx("h-12 px-3 font-medium", numeric && "text-right")}>
      {sortBy ? (
        <button
          type="button"
          className="inline-flex min-h-12 items-center gap-1"
          onClick={() => onSort({ header, direction: next })}
        >
          {header}
          {direction && <Arrow className="size-4" />}
        </button>
      ) : (
        header
      )}
    </th>
  );
}

function sortRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  sort: Sort | undefined,
): readonly Row[] {
  const sortBy = columns.find(({ header }) => header === sort?.header)?.sortBy;
  if (!sortBy) return rows;
  const sign = sort?.direction === "ascending" ? 1 : -1;
  return rows.toSorted((first, second) => {
    const [a, b] = [sortBy(first), sortBy(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * (typeof a === "number" ? a - Number(b) : collator.compare(a, String(b)));
  });
}
