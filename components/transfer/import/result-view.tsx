import { useEffect, useRef, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Change } from "@/lib/exchange/report";
import type { ImportResult, WordedRemark } from "@/lib/exchange/transfer/schemas";
import { Badge } from "../../ui/badge";
import { useFormat } from "../../ui/format";
import { Notice } from "../../ui/notice";
import { Section } from "../../ui/page";
import { Table, type Column } from "../../ui/table";
import { notesInForm, useScreenWords } from "./screen-words";

/** What an import would do, or what stops it. */
export function Preview({ result }: { result: ImportResult }): ReactNode {
  const t = useTranslations("transfer.preview");
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => void top.current?.scrollIntoView(), [result]);
  return (
    <div ref={top} className="scroll-mt-20">
      <Section title={t("title")}>
        {result.faults.total > 0 ? <Faults {...result} /> : <Plan {...result} />}
      </Section>
    </div>
  );
}

export function Imported({ names, result }: { names: string; result: ImportResult }): ReactNode {
  const t = useTranslations();
  return (
    <Notice tone="good">
      <p>{t("transfer.imported", { names })}</p>
      {withRecords(result.counts).map((count) => (
        <p key={count.records} className="font-normal">
          {t("importing.count", count)}
        </p>
      ))}
    </Notice>
  );
}

function withRecords(counts: ImportResult["counts"]): ImportResult["counts"] {
  return counts.filter(({ added, changed, unchanged }) => added + changed + unchanged > 0);
}

function Notes({ notes }: Pick<ImportResult, "notes">): ReactNode {
  const inWords = useScreenWords();
  const shown = notes.filter(({ key }) => !notesInForm.includes(key));
  if (shown.length === 0) return null;
  return (
    <Notice tone="warn">
      <ul className="flex flex-col gap-2 font-normal">
        {shown.map(({ message }, index) => (
          <li key={index}>{inWords(message)}</li>
        ))}
      </ul>
    </Notice>
  );
}

function Faults({ format, notes, faults: { first, total } }: ImportResult): ReactNode {
  const t = useTranslations("transfer.preview");
  const inWords = useScreenWords();
  const columns: Column<WordedRemark>[] = [
    { header: t("row"), cell: ({ row }) => row },
    { header: t("column"), cell: ({ column }) => column },
    {
      header: t("problem"),
      cell: ({ message }) => <p className="min-w-48 wrap-anywhere">{inWords(message)}</p>,
    },
  ];
  const isTable = format === "table";
  return (
    <>
      <Notice tone="bad">{t(isTable ? "faults" : "documentFaults", { total })}</Notice>
      <Table
        label={t("faultList")}
        columns={isTable && first.some(({ row }) => row) ? columns : columns.slice(-1)}
        rows={first}
        rowKey={(fault) => String(first.indexOf(fault))}
      />
      {total > first.length && (
        <p className="text-muted">{t("first", { shown: first.length, total })}</p>
      )}
      <Notes notes={notes} />
    </>
  );
}

function Plan(result: ImportResult): ReactNode {
  const { changes, notes } = result;
  const counts = withRecords(result.counts);
  const t = useTranslations("transfer.preview");
  const format = useFormat();
  const total = counts.reduce((sum, { added, changed }) => sum + added + changed, 0);
  const countColumns: Column<ImportResult["counts"][number]>[] = [
    { header: t("records"), cell: ({ label }) => label },
    ...(["added", "changed", "unchanged"] as const).map((outcome) => ({
      header: t(outcome),
      numeric: true,
      cell: (count: Record<typeof outcome, number>) => format.quantity(String(count[outcome])),
    })),
  ];
  const valueColumn: Column<Change> = {
    header: t("values"),
    cell: (change) => <Values {...change} />,
  };
  const rowColumn: Column<Change> = {
    header: t(result.format === "b2mml" ? "line" : "row"),
    numeric: true,
    cell: ({ row }) => row,
  };
  const changeColumns: Column<Change>[] = [
    {
      header: t("action"),
      cell: ({ action }) => <Badge tone={action === "add" ? "good" : "info"}>{t(action)}</Badge>,
    },
    { header: t("name"), cell: ({ name }) => <span className="font-medium">{name}</span> },
    ...(changes.some(({ fields }) => fields?.length) ? [valueColumn] : []),
    ...(changes.some(({ row }) => row) ? [rowColumn] : []),
  ];
  return (
    <>
      <Notice tone="info">{t(total > 0 ? "ready" : "nothingNew")}</Notice>
      <Notes notes={notes} />
      {counts.length > 0 && (
        <Table
          label={t("counts")}
          columns={countColumns}
          rows={counts}
          rowKey={({ records }) => records}
        />
      )}
      {changes.length > 0 && (
        <Table
          label={t("changes")}
          columns={changeColumns}
          rows={changes}
          rowKey={(change) => String(changes.indexOf(change))}
        />
      )}
      {changes.length > 0 && total > changes.length && (
        <p className="text-muted">{t("notAllListed")}</p>
      )}
    </>
  );
}

function Values({ action, fields = [] }: Change): ReactNode {
  const t = useTranslations("tables.fields");
  return (
    <div className="flex min-w-48 flex-wrap gap-x-4 wrap-anywhere">
      {fields.map(({ field, from, to }, index) => (
        <span key={index}>
          <span className="text-muted">{t.has(field) ? t(field) : field}</span>{" "}
          {action === "change" && `${from ?? "–"} → `}
          {to ?? "–"}
        </span>
      ))}
    </div>
  );
}
