import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read } from "../testing/reading";

// A made-up bakery's workbook, with titles and formulas, as LibreOffice Calc 7.4 saved it.
const workbook = readFileSync(new URL("../testing/libreoffice.xlsx", import.meta.url));
const sheet = (name) => read(workbook, { kind: undefined, sheet: name });

test("formulas, dates, leading zeros and everyday statuses are read as they are shown", async () => {
  const { columns, faults, notes } = await sheet("Stock");
  expect(faults).toEqual([]);
  expect(columns).toMatchObject({
    lot: ["0099", "S-1", "Y-007", "Total"],
    quantity: ["1000", "0.3", "1500", "2500.3"],
    supplier: ["Müller & Söhne", "Salina", null, null],
    expires: ["2027-04-03", "2028-04-02", null, null],
    status: ["complete", "hold", null, null],
  });
  expect(notes).toEqual([expect.stringContaining("row 8: this looks like a row of totals")]);
});

test.each([
  ["Materials", "shelf_life_days", ["180", null, "30", "1", "5", null]],
  ["People", "active", ["yes", "yes", "no"]],
  ["Orders", "due", ["2027-01-05", "2027-01-12"]],
  ["Links", "input_quantity", ["50", "1", "80"]],
  [
    "Links",
    "time",
    ["06:30", "06:30", "09:15"].map((at) => expect.stringContaining(`2026-11-03T${at}:00`)),
  ],
])("the sheet %s has its %s under an everyday header", async (name, field, values) => {
  expect((await sheet(name)).columns[field]).toEqual(values);
});
