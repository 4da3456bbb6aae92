import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { recallParts, type Overview, type RecallParts } from "@/lib/features/recall/schemas";
import { limits } from "@/lib/kernel/limits";
import { Pager, rowsPerPage, usePages } from "../data/pager";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { controlClass, Form } from "../ui/field";
import { useFormat } from "../ui/format";
import { Card } from "../ui/page";
import { Segmented } from "../ui/segmented";
import type { Column } from "../ui/table";
import { queryString } from "./address";
import { useColumns } from "./columns";
import { PathDialog } from "./path-dialog";
import { useReportWords } from "./words";

const tabs = [...recallParts, "unconfirmed"] as const;
type Tab = (typeof tabs)[number];

/** Shown even when empty, since "nothing shipped" is an answer. */
const alwaysShown: Tab[] = ["inStock", "shipped", "balance", "runs"];
const notes: Partial<Record<Tab, string>> = {
  shipped: "customers",
  former: "former",
  unconfirmed: "unconfirmed",
  balance: "balance",
  runs: "runs",
};

export function RecallLists({ query, overview }: { query: string; overview: Overview }): ReactNode {
  const t = useTranslations("recall");
  const words = useReportWords();
  const format = useFormat();
  const [asked, setAsked] = useState<string>();
  const columns = useColumns(setAsked);
  const { summary, former, unconfirmed } = overview;
  const counts: Partial<Record<Tab, number>> = {
    ...summary,
    former,
    unconfirmed: unconfirmed.length,
  };
  const [tab, setTab] = useState(tabs.find((each) => counts[each]) ?? "inStock");
  const choices = tabs
    .filter((each) => each === tab || counts[each] || alwaysShown.includes(each))
    .map((value) => ({
      value,
      label: (
        <>
          {t(`tab.${value}`)}{" "}
          {counts[value] !== undefined && (
            <span className="tabular-nums">{format.quantity(String(counts[value]))}</span>
          )}
        </>
      ),
    }));

  return (
    <>
      <Segmented<Tab> label={t("lists")} value={tab} choices={choices} onChange={setTab} />
      {notes[tab] && <p className="text-muted">{words(`note.${notes[tab]}`)}</p>}
      {tab === "unconfirmed" ? (
        <ListTable
          label={t("tab.unconfirmed")}
          columns={columns.unconfirmed}
          rows={unconfirmed}
          rowKey={rowKey}
        />
      ) : (
        <PartTable key={tab} query={query} part={tab} columns={columns[tab] as Column<object>[]} />
      )}
      {tab === "balance" && (
        <ListTable
          label={words("section.totals")}
          columns={columns.totals}
          rows={summary.materials}
          rowKey={rowKey}
        />
      )}
      {asked && <PathDialog query={query} lot={asked} onClose={() => setAsked(undefined)} />}
    </>
  );
}

/** Two shipments can be alike in every field, so rows are told apart by identity. */
const keys = new WeakMap<object, string>();
let keyCount = 0;
function rowKey(row: object): string {
  if (!keys.has(row)) keys.set(row, String(keyCount++));
  return keys.get(row) ?? "";
}

function PartTable({
  query,
  part,
  columns,
}: {
  query: string;
  part: keyof RecallParts;
  columns: Column<object>[];
}): ReactNode {
  const t = useTranslations("recall");
  const [typed, setTyped] = useState("");
  const [text, setText] = useState("");
  const pages = usePages(text);
  const page = queryString({
    part,
    text,
    limit: String(rowsPerPage),
    cursor: pages.cursors.at(-1),
  });
  const path = `/api/recall/rows?${query}&${page}`;
  const answer = useApi<{ rows: object[]; next: string | null }>(path, { live: false });
  const next = answer.data?.body.next ?? null;
  const isLong = next !== null || pages.cursors.length > 0 || text !== "";

  return (
    <>
      {isLong && (
        <Form className="max-w-sm" onSubmit={() => setText(typed.trim())}>
          <input
            type="search"
            aria-label={t("filter")}
            placeholder={t("filter")}
            maxLength={limits.nameLength}
            className={controlClass}
            value={typed}
            onChange={({ target }) => {
              setTyped(target.value);
              if (target.value === "") setText("");
            }}
          />
        </Form>
      )}
      <QueryView query={answer}>
        {({ rows }) =>
          rows.length === 0 ? (
            <Card className="p-6 text-center text-muted">{t(text ? "noMatch" : "empty")}</Card>
          ) : (
            <ListTable
              label={t(`tab.${part}`)}
              columns={columns}
              rows={rows}
              pages={{ path, field: "rows" }}
              rowKey={rowKey}
            />
          )
        }
      </QueryView>
      <Pager pages={pages} next={next} />
    </>
  );
}
