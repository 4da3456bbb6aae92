import type { Trace, TracedLot } from "./schemas";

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
] as const;

/** A row per lot, roots first. */
export function traceCsv({ roots, lots, shipments }: Trace): string {
  const customers = new Map<string, Set<string>>();
  for (const { lot, customer } of shipments) {
    customers.set(lot, (customers.get(lot) ?? new Set<string>()).add(customer));
  }
  const row = (lot: TracedLot, relation: string): (string | null)[] => [
    ...fields.map((field) => lot[field]),
    relation,
    [...(customers.get(lot.name) ?? [])].join("; "),
  ];
  return [
    [...fields, "relation", "customers"],
    ...roots.map((lot) => row(lot, "root")),
    ...lots.map((lot) => row(lot, "reached")),
  ]
    .map((cells) => `${cells.map(csvCell).join(",")}\r\n`)
    .join("");
}

/**
 * An apostrophe keeps a spreadsheet from running text as a formula. Where the list separator is a
 * semicolon, a spreadsheet also starts a cell after each of those.
 */
function csvCell(value: string | null): string {
  const text = (value ?? "").replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
