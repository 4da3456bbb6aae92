import { csvLine } from "@/lib/features/reports/csv";
import type { Exporter } from "../format";
import type { Field } from "./catalogue";
import { keepingApostrophes } from "./csv";

export const tableFileTypes: Exporter["formats"] = [
  { name: "csv", extension: "csv", mediaType: "text/csv; charset=utf-8" },
  {
    name: "xlsx",
    extension: "xlsx",
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  },
];

export type Batch = readonly Partial<Record<string, string | null>>[];

export interface TableToWrite {
  title: string;
  fields: readonly Pick<Field, "name" | "type">[];
  batches: Iterable<Batch> | AsyncIterable<Batch>;
}

/** Headers are the fields' names in every language, so that the file imports back. */
export function writeTable(table: TableToWrite, format: string): AsyncGenerator<Uint8Array> {
  return format === "xlsx" ? asWorkbook(table) : asCsv(table);
}

async function* asCsv({ fields, batches }: TableToWrite): AsyncGenerator<Uint8Array> {
  const names = fields.map(({ name }) => name);
  yield Buffer.from(csvLine(names));
  for await (const batch of batches) {
    const lines = batch.map((row) =>
      csvLine(names.map((name) => keepingApostrophes(row[name] ?? ""))),
    );
    yield Buffer.from(lines.join(""));
  }
}

async function* asWorkbook({ title, fields, batches }: TableToWrite): AsyncGenerator<Uint8Array> {
  const { tableAsWorkbook } = await import("@/lib/features/reports/workbook");
  async function* rows(): AsyncGenerator<(string | null)[]> {
    for await (const batch of batches) {
      for (const row of batch) yield fields.map(({ name }) => row[name] ?? null);
    }
  }
  const columns = fields.map(({ name, type }) => ({
    heading: name,
    kind: type === "quantity" || type === "whole" ? ("decimal" as const) : undefined,
    width: type === "time" || type === "list" ? 28 : undefined,
    isIdentifier: type === "name" || type === "list",
  }));
  yield* tableAsWorkbook(title, { columns, rows: rows() });
}
