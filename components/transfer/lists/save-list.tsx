import type { ReactNode } from "react";
import type { TableFormat } from "@/lib/exchange/tables/catalogue";
import type { ExportOffer } from "@/lib/exchange/transfer/schemas";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { api } from "../../data/api";
import { formattedForFile } from "../../ui/format";
import { saveFile } from "../save-file";
import { cellText, hasAction } from "./cell-text";
import { fileTable } from "./file-table";
import type { List } from "./list";

interface Saving {
  signal: AbortSignal;
  /** Returns once it is drawn. */
  draw(content: ReactNode, into: Element): void;
  onRows(count: number): void;
  headingOf: Parameters<typeof fileTable>[1];
}

const rowsPerTurn = 250;

export async function saveList<Row>(
  list: List<Row>,
  format: TableFormat,
  saving: Saving,
): Promise<void> {
  const { signal } = saving;
  const { importable } = list;
  // Whoever may not have the whole export still gets what the screen shows them.
  if (importable && (await isOffered(importable.name, signal))) {
    const only = (await allRows(list, limits.lotsPerList, saving)).map(importable.keyOf);
    return saveFile(`/api/export/${importable.name}`, { body: { format, only }, signal });
  }
  const rows = await allRows(list, limits.listExportRows, saving);
  const table = await wordedTable({ ...list, rows }, saving);
  const body = { title: list.label, format, ...table };
  return saveFile("/api/lists/file", { body, signal });
}

async function isOffered(name: string, signal: AbortSignal): Promise<boolean> {
  const { exports } = await api<{ exports: ExportOffer[] }>("/api/export", { signal });
  return exports.some((offer) => offer.name === name);
}

async function allRows<Row>(
  { rows, pages }: List<Row>,
  limit: number,
  { signal, onRows }: Saving,
): Promise<Row[]> {
  const all: Row[] = [];
  for await (const page of pages ? eachPage<Row>(pages, signal) : [rows]) {
    if (all.length + page.length > limit) throw new Problem("transfer.list-too-long", { limit });
    for (const row of page) all.push(row);
    onRows(all.length);
  }
  return all;
}

async function* eachPage<Row>(
  { path, field, cursor = "cursor" }: NonNullable<List<Row>["pages"]>,
  signal: AbortSignal,
): AsyncGenerator<Row[]> {
  const { pathname, searchParams: query } = new URL(path, location.origin);
  query.set("limit", String(limits.pageRows));
  query.delete(cursor);
  for (;;) {
    const page = await api<Record<string, unknown>>(`${pathname}?${query}`, { signal });
    yield page[field] as Row[];
    if (page.next == null) return;
    query.set(cursor, String(page.next));
  }
}

async function wordedTable<Row>(
  { columns, rows }: List<Row>,
  { signal, draw, headingOf }: Saving,
): Promise<ReturnType<typeof fileTable>> {
  const sheet = document.createElement("div");
  const worded = columns.map(({ header, numeric = false }) => ({
    heading: header,
    numeric,
    holdsActions: false,
    cells: [] as string[],
  }));
  for (let start = 0; start < rows.length; start += rowsPerTurn) {
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const cells = formattedForFile(() =>
      rows.slice(start, start + rowsPerTurn).flatMap((row) => columns.map(({ cell }) => cell(row))),
    );
    draw(
      cells.map((cell, index) => <div key={`${start} ${index}`}>{cell}</div>),
      sheet,
    );
    if (sheet.children.length !== cells.length) throw new Error("The list was not drawn");
    [...sheet.children].forEach((cell, index) => {
      const column = worded[index % worded.length];
      column?.cells.push(cellText(cell));
      if (column && hasAction(cell)) column.holdsActions = true;
    });
  }
  const said = worded.filter(({ holdsActions, cells }) => !holdsActions || cells.some(Boolean));
  return fileTable(said, headingOf);
}
