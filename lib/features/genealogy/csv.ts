import type { TracedLot } from "./schemas";
import type { Scope } from "./scope";
import exportLots from "./sql/export-lots.sql";

export interface ExportedLot extends TracedLot {
  relation: "root" | "reached" | "unconfirmed" | "reversed";
  customers: string | null;
}

const fields = [
  "name",
  "number",
  "supplier",
  "material",
  "quantity",
  "unit",
  "status",
  "location",
  "parent",
  "expires",
  "relation",
  "customers",
] as const;

/** A row per lot, roots first. */
export async function* csvOf(scope: Scope, start = ""): AsyncGenerator<Uint8Array> {
  let text = start + csvLine(fields);
  for await (const lots of scope.batches<ExportedLot>(exportLots)) {
    for (const lot of lots) text += csvLine(fields.map((field) => lot[field]));
    yield Buffer.from(text);
    text = "";
  }
}

function csvLine(cells: readonly (string | null)[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

/**
 * An apostrophe keeps a spreadsheet from running text as a formula. Where the list separator is a
 * semicolon, a spreadsheet also starts a cell after each of those.
 */
function csvCell(value: string | null): string {
  const text = (value ?? "").replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
