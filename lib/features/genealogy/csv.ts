import { csvLine } from "../reports/csv";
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
