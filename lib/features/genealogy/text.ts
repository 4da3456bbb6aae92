import type { Wording } from "@/lib/kernel/messages";
import type { Marks, Trace, TracedLot } from "./schemas";

type Row = (string | null)[];

/** The answer for a terminal: a heading, then a table for each part that has rows. */
export function traceText(trace: Trace, wording: Wording): string {
  const word = (key: string): string => wording.text(`genealogy.text.${key}`);
  const section = (title: string, headers: string[], rows: Row[]): string[] =>
    rows.length === 0 ? [] : [`${word(title)}\n${aligned([headers.map(word), ...rows])}`];
  const lotHeaders = ["lot", "number", "material", "quantity", "status", "location"];

  const named = (name: string, { unconfirmed, reversed }: Marks): string =>
    unconfirmed || reversed ? `${name} (${word(unconfirmed ? "unconfirmed" : "reversed")})` : name;
  const lotRow = (lot: TracedLot): Row => [
    named(lot.name, lot),
    lot.number,
    lot.material,
    amount(lot),
    lot.status,
    lot.location,
  ];

  const summary = wording.text("genealogy.text.summary", {
    direction: trace.direction,
    lots: trace.lots.length,
    shipments: trace.shipments.length,
  });
  const shipments = trace.shipments.map((each) => [
    named(each.lot, each),
    each.customer,
    amount(each),
    each.reference,
    each.time,
  ]);
  const containers = trace.containers.map((each) => [
    each.lot,
    each.container,
    word(each.present ? "present" : "past"),
  ]);
  const parts = [
    summary,
    ...section("roots", lotHeaders, trace.roots.map(lotRow)),
    ...section("lots", lotHeaders, trace.lots.map(lotRow)),
    ...section("shipments", ["lot", "customer", "quantity", "reference", "time"], shipments),
    ...section("containers", ["lot", "container", "when"], containers),
  ];
  return `${parts.join("\n\n")}\n`;
}

function amount({ quantity, unit }: Pick<TracedLot, "quantity" | "unit">): string | null {
  return quantity !== null && unit !== null ? `${quantity} ${unit}` : quantity;
}

function aligned(rows: Row[]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, cell?.length ?? 0);
    });
  }
  const line = (row: Row): string =>
    row.map((cell, column) => (cell ?? "-").padEnd(widths[column] ?? 0)).join("  ");
  return rows.map((row) => `  ${line(row).trimEnd()}`).join("\n");
}
