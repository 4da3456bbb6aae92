import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { rowsPerPage, type RowPage, type TableName } from "@/lib/features/genealogy/graph/schemas";
import type { TraceRequest } from "@/lib/features/genealogy/schemas";
import { limits } from "@/lib/kernel/limits";
import { Pager, usePages } from "../data/pager";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { controlClass } from "../ui/field";
import { Section } from "../ui/page";
import { Table, type Column, type Sort } from "../ui/table";
import { traceQueryString } from "./address";

const typingPauseMs = 300;

/** `sort` is the route's name for a column that it can sort by. */
export type TraceColumn<Row> = Column<Row> & { sort?: string };

export interface TableSource<Row> {
  first: RowPage<Row>;
  /** Null for a trace made on the tablet, whose first page is all of it. */
  request: TraceRequest | null;
}

/** One table of the whole answer, a page at a time. The server filters and sorts all its rows. */
export function TraceTable<Row>({
  table,
  source: { first, request },
  columns,
  narrowing = {},
  controls,
  children,
}: {
  table: TableName;
  source: TableSource<Row>;
  columns: TraceColumn<Row>[];
  /** More parameters for the route, and the controls that set them. */
  narrowing?: Record<string, string>;
  controls?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  const t = useTranslations("trace");
  const [text, setText] = useState("");
  const [sort, setSort] = useState<Sort>();
  const filter = useSettled(text.trim());
  const isNarrowed = [filter, ...Object.values(narrowing)].some(Boolean);
  const choice = {
    filter,
    ...narrowing,
    sort: columns.find(({ header }) => header === sort?.header)?.sort,
    descending: sort?.direction === "descending",
  };
  const pages = usePages(JSON.stringify(choice));
  const offset = pages.cursors.length * rowsPerPage;
  const asked = { table, ...choice, offset, limit: rowsPerPage };
  const path =
    request && (isNarrowed || sort || offset > 0)
      ? `/api/trace/rows?${traceQueryString(request, asked)}`
      : null;
  const query = useApi<RowPage<Row>>(path, { live: false, keepPrevious: true });
  if (first.total === 0) return null;

  const page = ({ rows, total }: RowPage<Row>): ReactNode => (
    <>
      <p role="status" className="text-sm text-muted">
        {isNarrowed && `${t("table.matching", { count: total, total: first.total })} `}
        {rows.length < total &&
          t("table.rows", { from: offset + 1, to: offset + rows.length, total })}
      </p>
      <Table
        label={t(`${table}.table`)}
        columns={columns}
        rows={rows}
        rowKey={(row) => String(rows.indexOf(row))}
        sorted={request ? { sort, onSort: setSort } : undefined}
      />
      <Pager pages={pages} next={offset + rows.length < total ? "next" : null} />
    </>
  );
  const filters = request && (
    <div className="flex flex-wrap justify-end gap-2">
      {controls}
      <div className="w-48">
        <input
          type="search"
          aria-label={t(`${table}.filter`)}
          placeholder={t(`${table}.filter`)}
          maxLength={limits.nameLength}
          className={controlClass}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </div>
    </div>
  );
  return (
    <Section title={t(`${table}.title`)} actions={filters}>
      {children}
      {path ? <QueryView query={query}>{page}</QueryView> : page(first)}
    </Section>
  );
}

function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), typingPauseMs);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
