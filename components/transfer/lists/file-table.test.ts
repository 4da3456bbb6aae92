import { expect, test } from "vitest";
import { fileTable } from "./file-table";

test("amounts are split from their units, and names that look like numbers stay text", () => {
  const table = fileTable(
    [
      { heading: "Lot", numeric: false, cells: ["0099", "12"] },
      { heading: "Held", numeric: true, cells: ["-1234.50\u00a0kg", "–"] },
      { heading: "Lots", numeric: true, cells: ["3", "4"] },
      { heading: "Made", numeric: true, cells: ["3 of 5", "4"] },
      { heading: "When", numeric: false, cells: ["2026-03-04T08:00:00.000Z · Ana", ""] },
    ],
    (part, heading) => `${heading} ${part}`,
  );
  expect(table.columns.map(({ heading, kind }) => `${heading}: ${kind}`)).toEqual([
    "Lot: text",
    "Held: decimal",
    "Held unit: text",
    "Lots: decimal",
    "Made: text",
    "When: time",
    "When more: text",
  ]);
  expect(table.rows).toEqual([
    ["0099", "-1234.50", "kg", "3", "3 of 5", "2026-03-04T08:00:00.000Z", "Ana"],
    ["12", "", "", "4", "4", "", ""],
  ]);
});
