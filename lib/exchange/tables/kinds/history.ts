import { packNumbers } from "@/lib/features/link-import/packed-numbers";
import { limits } from "@/lib/kernel/limits";
import type { MessageValues } from "@/lib/kernel/errors";
import type { Planning } from "../records/planning";
import type { Values } from "../records/rows";
import type { Column, Table } from "../table";
import type { Handler } from "./handler";
import listLinks from "./sql/list-links.sql";
import listShipments from "./sql/list-shipments.sql";

interface Output {
  rows: number;
  notes?: MessageValues[];
  /** The first rows that add something. */
  added: { file: string; row: number; name: string; values: Values }[];
}

/** History can have a million rows, so it goes as one command, which also works out what is new. */
function historyHandler(sort: string, others: readonly string[]): Handler["plan"] {
  return (tables, planning) =>
    planning.send({
      type: `${sort}.import`,
      input: { files: tables.map(asInput) },
      onOutput: (output) => report(planning, output, sort, others),
    });
}

export const links: Handler = {
  plan: historyHandler("links", ["lots", "materials", "activities"]),
  list: listLinks,
  readRight: "trace.read",
  takesLots: true,
};

export const shipments: Handler = {
  plan: historyHandler("shipments", ["lots", "materials"]),
  list: listShipments,
  readRight: "trace.read",
  takesLots: true,
};

function asInput({ name, rows, headers, columns }: Table): unknown {
  // The audit trail shows the input, so a short one is spelled out.
  const isLong = rows.length > limits.smallSetRows;
  const spelled = ({ values, at }: Column): unknown =>
    isLong
      ? { values: values.join("\t"), at: packNumbers(at) }
      : Array.from(at, (index) => values[index]);
  const entries = Object.entries(columns).map(([field, column]) => [field, spelled(column)]);
  return {
    name,
    rows: isLong ? packNumbers(rows) : rows,
    headers,
    columns: Object.fromEntries(entries),
  };
}

function report(
  planning: Planning,
  output: Record<string, unknown>,
  sort: string,
  others: readonly string[],
): void {
  const { rows, notes = [], added } = output as unknown as Output;
  for (const each of [sort, ...others]) planning.count(each, "added", Number(output[each]));
  planning.count(sort, "unchanged", rows - Number(output[sort]));
  for (const { name, values, ...at } of added) planning.showAdded(name, { at, values });
  for (const { code, ...values } of notes) planning.findings.note(String(code), values);
}
