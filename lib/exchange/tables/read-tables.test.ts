import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { complaint, read } from "./testing/reading";

const fileWith = (field, cells, separator = ";") =>
  [["input_lot", "output_lot", field], ...cells.map((cell) => ["A", "B", `"${cell}"`])]
    .map((row) => row.join(separator))
    .join("\n");

async function values(field, cells, options) {
  const { columns, faults } = await read(fileWith(field, cells), options);
  expect(faults).toEqual([]);
  return columns[field];
}

describe("a table reads the same however it was saved", () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'0019aZé€ß ,;|"-.'), minLength: 1, maxLength: 8 })
    .map((text) => `0${text}x`)
    .filter((text) => !/[é€ß]{4}/.test(text));
  const row = fc.record({
    input: name,
    material: fc.option(name),
    output: name,
    whole: fc.integer({ min: 0, max: 9_999_999 }),
    tenths: fc.integer({ min: 1, max: 9 }),
    day: fc.integer({ min: 13, max: 28 }),
    month: fc.integer({ min: 1, max: 9 }),
  });
  const style = fc.record({
    encoding: fc.constantFrom("utf8", "utf16le", "utf16be", "win1252"),
    addBOM: fc.boolean(),
    separator: fc.constantFrom(",", ";", "\t", "|"),
    declared: fc.boolean(),
    end: fc.constantFrom("\n", "\r\n", "\r"),
    title: fc.constantFrom([], ["Batch report, March"], ['"Plant 1"', "", "input_lot"]),
    blankRows: fc.boolean(),
    header: fc.constantFrom(
      (text) => text,
      (text) => ` ${text.toUpperCase().replace("_", " ")} `,
    ),
    locale: fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN"),
    date: fc.constantFrom(
      (day, month) => `2026-0${month}-${day}`,
      (day, month) => `${day}.${month}.2026`,
      (day, month) => `${month}/${day}/2026`,
    ),
  });

  test("for any rows and any mix of habits", async () => {
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 1, maxLength: 6 }),
      style,
      async (rows, saved) => {
        const { separator } = saved;
        const quoted = (cell) =>
          cell.includes('"') || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell;
        const header = ["input_lot", "input_material", "output_lot", "input_quantity", "time"];
        const lines = rows.flatMap(({ input, material, output, whole, tenths, day, month }) => {
          const quantity = Number(`${whole}.${tenths}`)
            .toLocaleString(saved.locale)
            .replace(/\u202F/g, "\u00A0");
          const line = [input, material ?? "", output, quantity, saved.date(day, month)]
            .map(quoted)
            .join(separator);
          return saved.blankRows ? ["", separator.repeat(4), line] : [line];
        });
        const top = [...(saved.declared ? [`sep=${separator}`] : []), ...saved.title];
        const text = [...top, header.map(saved.header).join(separator), ...lines].join(saved.end);

        const { columns, faults } = await read(
          iconv.encode(text, saved.encoding, { addBOM: saved.addBOM }),
        );
        expect(faults).toEqual([]);
        expect(columns).toEqual({
          input_lot: rows.map(({ input }) => input),
          input_material: rows.map(({ material }) => material),
          output_lot: rows.map(({ output }) => output),
          input_quantity: rows.map(({ whole, tenths }) => `${whole}.${tenths}`),
          time: rows.map(({ day, month }) => `2026-0${month}-${day}T00:00:00Z`),
        });
      },
    );
    await fc.assert(property, { seed: 4020, numRuns: 250 });
  });

  test("and any damage gives a table or a message, never a crash", async () => {
    const clean = Buffer.from(
      'input_lot,output_lot,input_quantity,time\nA,"B 1",1.5,2026-03-14 08:00\nC,D,2,\n',
    );
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\n\r\t.e-:')));
    const edits = fc.array(fc.tuple(fc.nat(clean.length - 1), byte), { maxLength: 6 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const bytes = Buffer.from(clean);
      for (const [at, value] of changes) bytes[at] = value;
      expect(await complaint(bytes)).toMatch(/^(f\.csv|$)/);
    });
    await fc.assert(property, { seed: 1606, numRuns: 800 });
  });
});

describe("columns and rows", () => {
  test("a mapping joins the columns that are not empty, and the rest are named", async () => {
    const map = { input_material: "Kind+code", input_lot: "lot", output_lot: "a+b" };
    const { columns, notes } = await read(
      "kind,code,lot,a+b,output_materal\napi,5,2,1,x\nsmcc,,1,1,x",
      {
        map,
      },
    );
    expect(columns).toEqual({
      input_material: ["api-5", "smcc"],
      input_lot: ["2", "1"],
      output_lot: ["1", "1"],
    });
    expect(notes).toEqual([expect.stringContaining("not imported: output_materal.")]);
  });

  test("rows are numbered as a spreadsheet shows them", async () => {
    const text =
      'Title\n\ninput_lot,output_lot,note\nA,B,"two\nlines"\n\ninput_lot,output_lot,note\nC,D,';
    expect((await read(text)).rows).toEqual([4, 7]);
  });

  test("cells that look alike are alike", async () => {
    const text = 'input_lot,output_lot\n="0099",12" pipe\n\u200BA\u00A01 ,e\u0301';
    expect((await read(text)).columns).toEqual({
      input_lot: ["0099", "A 1"],
      output_lot: ['12" pipe', "é"],
    });
  });

  test("a short row and a guessed code page are pointed out", async () => {
    expect((await read(Buffer.from("input_lot,output_lot,run\nKäse,B", "latin1"))).notes).toEqual([
      expect.stringMatching(/Windows-1252.*“Käse”.*--encoding/),
      expect.stringContaining("row 2: there are 2 cells, and the header has 3"),
    ]);
  });

  test("a closing fence is skipped, and a row of totals is pointed out", async () => {
    const { rows, notes, faults } = await read("```\npath,capacity\nA,1.500E+03\nTotal,1500\n```", {
      kind: "equipment",
    });
    expect([rows, faults]).toEqual([[3, 4], []]);
    expect(notes).toEqual([expect.stringContaining("row 4: this looks like a row of totals")]);
  });

  const header = "input_lot,output_lot\n";
  const cyrillic = iconv.encode(`${header}Мука пшеничная,Хлеб`, "win1251");

  test("another script needs its encoding named", async () => {
    expect(await complaint(cyrillic)).toContain("--encoding");
    expect((await read(cyrillic, { encoding: "windows-1251" })).columns.output_lot).toEqual([
      "Хлеб",
    ]);
  });

  test.each([
    ["nothing", "\n \n", "is empty"],
    ["a header alone", header, "no rows"],
    ["a cut workbook", "PK\x03\x04", "damaged or incomplete"],
    ["an old workbook", Buffer.from("d0cf11e0a1b1", "hex"), "Save it as XLSX or CSV"],
    [
      "a missing column",
      "Report\ninput_lot;batch\nA;B",
      "Row 2 has: input_lot, batch. Name the column with --map output_lot=",
    ],
    ["a column twice", "input_lot,output_lot,Input Lot\nA,B,C", "more than one column “input_lot”"],
    ["an empty lot", `${header}A,B\n,C`, "row 3, column “input_lot”: the cell is empty"],
    ["an unquoted separator", `${header}A,B\nA,1,B`, "row 3: there are 3 cells"],
    ["an open quotation", `${header}A,B\n"C,D\nE,F`, "row 3: a quotation mark"],
    [
      "a quotation that swallows rows",
      'input_lot,output_lot,x\nA,B,1"\nC,D,"big\nE,F,"x"\n',
      "row 3: a quotation mark",
    ],
    ["a rounded number", `${header}1.23457E+11,B`, "a spreadsheet has rounded"],
    ["a failed formula", `${header}#N/A,B`, "a spreadsheet’s error"],
    ["a long name", `${header}${"x".repeat(121)},B`, "limit of 120 characters"],
    [
      "a stray byte",
      Buffer.from([...Buffer.from(`${header}é,B\nC`), 0xff]),
      "line 3: this is not valid UTF-8",
    ],
    [
      "too many columns",
      `${header}A,B${",".repeat(limits.importColumns - 1)}`,
      "limit of 500 columns",
    ],
  ])("refuses %s", async (_, content, message) =>
    expect(await complaint(content)).toContain(message),
  );
});

describe("quantities", () => {
  test("one cell shows how the others are meant", async () => {
    expect(await values("input_quantity", ["1,234", "0,5", ""])).toEqual(["1.234", "0.5", null]);
    expect(await values("input_quantity", ["1,234", "2.5", "1.5E-3"])).toEqual([
      "1234",
      "2.5",
      "0.0015",
    ]);
  });

  test("all digits are kept", async () => {
    const long = "123456789012345678.123456789012";
    expect(await values("input_quantity", [long])).toEqual([long]);
  });

  test.each([",", ";"])("1,234 alone is asked about, between %s", async (separator) => {
    expect(await complaint(fileWith("input_quantity", ["7", "1,234"], separator))).toBe(
      "f.csv, row 3, column “input_quantity”: “1,234” could be 1234 or 1.234. Settle it with --decimal point or --decimal comma.",
    );
  });

  test("the option settles it", async () => {
    expect(await values("input_quantity", ["1,234"], { decimal: "comma" })).toEqual(["1.234"]);
    expect(await values("input_quantity", ["1,234"], { decimal: "point" })).toEqual(["1234"]);
  });

  test("1.234 is a decimal between commas, which is said, and in doubt between semicolons", async () => {
    const { columns, notes } = await read(fileWith("input_quantity", ["1.234"], ","));
    expect(columns.input_quantity).toEqual(["1.234"]);
    expect(notes).toEqual([expect.stringContaining("--decimal comma")]);
    expect(await complaint(fileWith("input_quantity", ["1.234"]))).toContain("could be");
  });

  test.each([["-1"], ["5 kg"], ["NaN"], ["1 2"], ["0.0000000000001"], ["1.5", "2,5"]])(
    "refuses %s",
    async (...cells) =>
      expect(await complaint(fileWith("input_quantity", cells))).toContain("is not a quantity"),
  );
});

describe("times", () => {
  test.each([
    ["2026-03-04T08:30:00.250+01:00", "2026-03-04T08:30:00.25+01:00"],
    ["2026/3/4 8:30", "2026-03-04T08:30:00Z"],
    ["20260304", "2026-03-04T00:00:00Z"],
    ["Wed, 4 Mar 2026 08:30:00 -0500", "2026-03-04T08:30:00-05:00"],
    ["March 4th, 2026 12:05 AM", "2026-03-04T00:05:00Z"],
    ["3/14/26 1:05 pm", "2026-03-14T13:05:00Z"],
    ["04.04.2026", "2026-04-04T00:00:00Z"],
  ])("%s", async (cell, time) => expect(await values("time", [cell])).toEqual([time]));

  test("03/04/2026 is asked about, unless an option or another cell settles it", async () => {
    expect(await complaint(fileWith("time", ["03/04/2026"]))).toMatch(
      /column “time”.*--date-order dmy or --date-order mdy/,
    );
    expect(await values("time", ["03/04/2026"], { dateOrder: "mdy" })).toEqual([
      "2026-03-04T00:00:00Z",
    ]);
    expect((await values("time", ["03/04/2026", "13/04/2026"]))[0]).toBe("2026-04-03T00:00:00Z");
  });

  test("a zone applies summer time, and an hour that came twice is refused", async () => {
    const timeZone = "Europe/Berlin";
    expect(await values("time", ["2026-01-15 08:00", "2026-07-15 08:00"], { timeZone })).toEqual([
      "2026-01-15T07:00:00Z",
      "2026-07-15T06:00:00Z",
    ]);
    expect(await complaint(fileWith("time", ["2026-10-25 02:30"]), { timeZone })).toContain(
      "clocks change",
    );
  });

  test.each([["2026-02-30"], ["46095"], ["2026-03-04 25:00"], ["13/04/2026", "04/13/2026"]])(
    "refuses %s",
    async (...cells) => expect(await complaint(fileWith("time", cells))).toContain("is not a date"),
  );
});
