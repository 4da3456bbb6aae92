import { randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createWording } from "@/lib/kernel/messages";
import { marked } from "./cells";
import messages from "./messages/en.json";
import { canReadPdf, pdfPages, sheetsOf } from "./testing/read-reports";
import { downloadHeaders, writeReport } from "./write";

const wording = createWording("en", messages);
const columns = [
  { heading: "Name" },
  { heading: "Amount", kind: "decimal" },
  { heading: "When", kind: "time" },
];
const reportOf = (rows) => ({
  title: "Report",
  subject: "Lot 1",
  author: "Zoë",
  timeZone: "America/New_York",
  sections: [{ title: "Lots", table: { columns, rows } }],
});
const write = (rows, format) => buffer(writeReport(reportOf(rows), format, wording));
const cells = async (rows) => (await sheetsOf(await write(rows, "xlsx"))).Lots.slice(1);

describe.skipIf(!canReadPdf)("a PDF, as Poppler reads it", () => {
  test("keeps Latin, Greek and Cyrillic names, and spells out what the font lacks", async () => {
    const names = ["Łódź Ñandú", "Σάλτσα", "Жёлтый"];
    const [page] = pdfPages(await write([...names.map((name) => [name]), ["漢"]], "pdf"));
    for (const name of [...names, "[U+6F22]", "America/New_York"]) expect(page).toContain(name);
  });

  test("numbers every page, repeats the heading, and loses no row", async () => {
    const rows = Array.from({ length: 150 }, (_, index) => [`row-${index}-end`, "1.5"]);
    const pages = pdfPages(await write(rows, "pdf"));
    expect(pages.length).toBeGreaterThan(2);
    pages.forEach((page, index) => {
      expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
      expect(page).toContain("Name Amount When");
    });
    expect(pages.join("").match(/row-\d+-end/g)).toEqual(rows.map(([name]) => name));
  });

  test("wraps a cell over pages, and a word that is wider than its column", async () => {
    const words = Array.from({ length: 1500 }, (_, index) => `w${index}w`);
    const text = pdfPages(await write([[words.join(" ")], ["Ж".repeat(120)]], "pdf")).join("");
    expect(text.match(/w\d+w/g)).toEqual(words);
    expect(text.match(/Ж/g)).toHaveLength(120);
  });
});

describe("a workbook", () => {
  test("keeps text as text, even where it looks like a formula, number or escape", async () => {
    const texts = ["=1+1", "+SUM(A1)", "@x", "007", "1E5", "2026-01-02", " a <b> & c ", "_x0041_"];
    expect(await cells(texts.map((text) => [text]))).toEqual(texts.map((text) => [text]));
    expect(await cells([[marked("=2"), "unknown"]])).toEqual([["=2", "unknown"]]);
  });

  test("gives back every decimal exactly: as a number where one holds it, else as text", async () => {
    expect(
      await cells([
        ["a", "453.59237"],
        ["b", "123456789.123456789"],
      ]),
    ).toEqual([
      ["a", 453.59237],
      ["b", "123456789.123456789"],
    ]);
    const decimals = fc.sample(fc.stringMatching(/^-?[1-9]\d{0,17}(\.\d{0,11}[1-9])?$/), {
      seed: 7,
      numRuns: 300,
    });
    const read = await cells(decimals.map((decimal) => ["a", decimal]));
    expect(read.map(([, value]) => String(value))).toEqual(decimals);
  });

  test("tells apart the two times that a clock shows as one", async () => {
    const rows = ["05", "06"].map((hour) => ["a", "1", `2026-11-01T${hour}:30:00.000Z`]);
    expect((await cells(rows)).map(([, , time]) => time)).toEqual([
      "2026-11-01 01:30:00 -04:00",
      "2026-11-01 01:30:00 -05:00",
    ]);
  });

  test("continues what one cell cannot hold in the next row", async () => {
    const read = await cells([["x".repeat(40_000)]]);
    expect(read.map(([text]) => text.length)).toEqual([32_767, 7_233]);
  });
});

describe.each(["pdf", "xlsx"])("streaming a %s", (format) => {
  test("stops reading rows when its reader leaves", async () => {
    const { promise: closed, resolve } = deferred();
    function* endless() {
      try {
        for (;;) yield [randomBytes(20).toString("hex")];
      } finally {
        resolve("closed");
      }
    }
    let size = 0;
    for await (const chunk of writeReport(reportOf(endless()), format, wording)) {
      size += chunk.length;
      if (size > 20_000) break;
    }
    expect(await closed).toBe("closed");
  });

  test("fails if its rows do, rather than end as if whole", async () => {
    function* broken() {
      yield ["a"];
      throw new Error("lost the database");
    }
    await expect(write(broken(), format)).rejects.toThrow("lost the database");
  });
});

function deferred() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

test("a subject cannot break out of the file's name", () => {
  const headers = downloadHeaders({ title: "Recall", subject: '../"Ж"\r\n;x' }, "pdf");
  expect(headers["content-disposition"]).toBe("attachment; filename*=UTF-8''Recall-%D0%96-x.pdf");
});
