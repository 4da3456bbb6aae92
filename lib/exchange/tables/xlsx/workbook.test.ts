import { crc32, deflateRawSync } from "node:zlib";
import Excel from "exceljs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { inspect } from "../inspect";
import { complaint, read } from "../testing/reading";

/** Written by another library. A cell is a value, or `[value, number format]`. */
async function workbook(sheets, change = () => {}) {
  const book = new Excel.Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    rows.forEach((row, y) =>
      row.forEach((cell, x) => {
        const [value, numFmt] = Array.isArray(cell) ? cell : [cell];
        Object.assign(sheet.getCell(y + 1, x + 1), { value }, numFmt && { numFmt });
      }),
    );
  }
  change(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

const lots = ["input_lot", "output_lot"];
const column = (field, cells, change) =>
  workbook({ S: [[...lots, field], ...cells.map((cell) => ["A", "B", cell])] }, change);

async function values(field, cells, options, change) {
  const { columns, faults } = await read(await column(field, cells, change), options);
  expect(faults).toEqual([]);
  return columns[field];
}

test("a workbook with a title, blank rows and typed cells reads as the plain table does", async () => {
  const plain = await read(
    "input_lot,output_lot,input_quantity,time\n0099,Käse,1.234,2026-04-03 08:30\n12,B,1234,2026-03-04",
  );
  const saved = await read(
    await workbook({
      Cover: [["Batch report"]],
      Data: [
        ["March"],
        [],
        [null, "Input Lot", " OUTPUT LOT", "Input Quantity", "Time"],
        [
          null,
          [99, "0000"],
          { richText: [{ text: "Kä" }, { text: "se" }] },
          1.234,
          [new Date("2026-04-03T08:30Z"), "dd/mm/yyyy hh:mm"],
        ],
        [],
        [null, 12, { formula: "X1", result: "B" }, [1234, "#,##0"], new Date("2026-03-04")],
      ],
    }),
  );
  expect(saved.columns).toEqual(plain.columns);
  expect(saved).toMatchObject({ rows: [4, 6], faults: [] });
  expect(saved.notes[0]).toContain("“Data” is read, and these are not: Cover");
});

describe("cells", () => {
  test.each(["point", "comma"])("a number is the same under --decimal %s", async (decimal) => {
    const cells = [1.234, 0.1 + 0.2, 1 / 3, 1e-7, 0, [2.5, '0.0 "kg"'], 1e15];
    expect(await values("input_quantity", cells, { decimal })).toEqual(
      "1.234 0.3 0.333333333333 0.0000001 0 2.5 1000000000000000".split(" "),
    );
  });

  test("text among numbers is still asked about", async () => {
    expect(await complaint(await column("input_quantity", [2.5, "1,234"]))).toContain("--decimal");
  });

  test("an identifier is what the sheet shows", async () => {
    const cells = [
      [99, '"L-"000'],
      [1.1, "0.00"],
      [1.25, "0"],
      [123456, "00\\-000"],
      123456789012345,
    ];
    expect(await values("run", cells)).toEqual([
      "L-099",
      "1.10",
      "1.25",
      "123-456",
      "123456789012345",
    ]);
  });

  test("dates count from 1904 where the workbook says so", async () => {
    const from1904 = (book) => (book.properties.date1904 = true);
    const cells = [[366.5, "m/d/yy h:mm"]];
    expect(await values("time", cells, {}, from1904)).toEqual(["1905-01-01T12:00:00Z"]);
    expect(await values("time", [[45_000, "d-mmm"]])).toEqual(["2023-03-15T00:00:00Z"]);
  });

  test.each([
    ["run", 1234567890123456, "has rounded"],
    ["run", [46_085, "d-mmm"], "has made this cell a date, 2026-03-04"],
    ["run", { error: "#REF!" }, "a spreadsheet’s error"],
    ["input_quantity", { formula: "1+1" }, "but not its result"],
    ["input_quantity", -2.5, "“-2.5” is not a quantity"],
    ["input_quantity", 1e-14, "is not a quantity"],
    ["time", 46_085, "is not a date"],
    ["time", [0.5, "hh:mm"], "“12:00:00” is not a date"],
  ])("in %s, %j is refused", async (field, cell, message) => {
    expect(await complaint(await column(field, [cell]))).toMatch(
      new RegExp(`^f.csv, row 2, column “${field}”.*${message}`),
    );
  });

  test("merged rows are pointed out", async () => {
    const merge = (book) => book.getWorksheet("S").mergeCells("C2:C3");
    expect((await read(await column("run", ["Mix", null], merge))).notes).toEqual([
      expect.stringContaining("C2:C3 are merged"),
    ]);
  });
});

test("a sheet can be chosen, and a hidden one is otherwise passed over", async () => {
  const bytes = await workbook(
    { Old: [lots, ["A", "B"]], New: [lots, ["C", "D"]] },
    (book) => (book.getWorksheet("Old").state = "hidden"),
  );
  expect(await inspect({ name: "f", bytes })).toMatchObject({
    sheets: ["Old", "New"],
    sheet: "New",
    rows: [["C", "D"]],
  });
  expect((await read(bytes, { sheet: "old" })).columns.input_lot).toEqual(["A"]);
  expect(await complaint(bytes, { sheet: "x" })).toContain("It has: Old, New");
});

/** `claimed` overrides a part's stated size. */
function zip(parts, claimed = {}) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [name, text] of Object.entries(parts)) {
    const content = Buffer.from(text);
    const packed = deflateRawSync(content);
    const entry = Buffer.alloc(46);
    entry.writeUInt32LE(0x02014b50);
    entry.writeUInt16LE(8, 10);
    [crc32(content), packed.length, claimed[name] ?? content.length, name.length].forEach(
      (value, index) => entry.writeUInt32LE(value, 16 + 4 * index),
    );
    entry.writeUInt32LE(offset, 42);
    directory.push(entry, Buffer.from(name));
    bodies.push(Buffer.from("PK\x03\x04".padEnd(30, "\0")), packed);
    offset += 30 + packed.length;
  }
  const end = Buffer.from("PK\x05\x06".padEnd(22, "\0"));
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}

const relations = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

/** With prefixes, inline text and no cell references, as some programs write it. */
const bare = (rows) => ({
  "_rels/.rels": relations({ officeDocument: "/xl/book.xml" }),
  "xl/_rels/book.xml.rels": relations({
    worksheet: "s.xml",
    sharedStrings: "t.xml",
    styles: "y.xml",
  }),
  "xl/book.xml": '<x:workbook><x:sheet name="S" r:id="worksheet"/></x:workbook>',
  "xl/t.xml":
    "<sst><si><t>input_lot</t><rPh><t>x</t></rPh></si><si><t>output_x005F_lot</t></si></sst>",
  "xl/y.xml":
    '<s><numFmt numFmtId="9" formatCode="000"/><cellXfs><xf/><xf numFmtId="9"/></cellXfs></s>',
  "xl/s.xml": `<x:d><x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="s"><x:v>1</x:v></x:c></x:row>${rows}</x:d>`,
});
const oneRow =
  '<row r="3"><c t="inlineStr"><is><t>A&amp;B</t></is></c><c r="B3" s="1"><v>7</v></c></row>';

describe("the file itself", () => {
  test("may be as bare as the format allows", async () => {
    expect(await read(zip(bare(oneRow)))).toMatchObject({
      rows: [3],
      columns: { input_lot: ["A&B"], output_lot: ["007"] },
    });
  });

  test.each([
    ["unpacks past the limit", oneRow, limits.importUnpackedBytes + 1, "unpacks to more than"],
    ["is larger than it says", oneRow, 50, "damaged"],
    ["nests too deeply", "<a>".repeat(limits.xmlDepth), undefined, "damaged"],
    ["has an endless cell", `<row><c><v>${"1".repeat(2e6)}</v></c></row>`, undefined, "damaged"],
    ["has too many columns", '<row><c r="XFD2"><v>1</v></c></row>', undefined, "500 columns"],
    ["has too many rows", '<row r="9000000"/>', undefined, "1,000,000 rows"],
    ["names an entity", "<row><c><v>&x;</v></c></row>", undefined, "damaged"],
  ])("is refused if it %s", async (_, rows, size, message) => {
    expect(await complaint(zip(bare(rows), { "xl/s.xml": size }))).toContain(message);
  });

  test("is refused if it is another kind of archive", async () => {
    expect(await complaint(zip({ "a.txt": "a" }))).toContain("another kind of archive");
  });

  const edits = (byte) => fc.array(fc.tuple(fc.nat(), byte), { minLength: 1, maxLength: 3 });
  function edited(content, changes) {
    const bytes = Buffer.from(content);
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    return bytes;
  }

  test("gives its own table or a message, however the archive is damaged", async () => {
    const clean = zip(bare(oneRow));
    const property = fc.asyncProperty(edits(fc.nat(255)), async (changes) => {
      const bytes = edited(clean, changes);
      const message = await complaint(bytes);
      if (message) expect(message).toMatch(/^f\.csv/);
      else expect((await read(bytes)).columns).toEqual({ input_lot: ["A&B"], output_lot: ["007"] });
    });
    await fc.assert(property, { seed: 1904, numRuns: 300 });
  });

  test("never crashes, however its XML is damaged", async () => {
    const parts = bare(oneRow);
    const byte = fc.constantFrom(...Buffer.from('019-eEAZ."<>/&sn '));
    const name = fc.constantFrom(...Object.keys(parts));
    const property = fc.asyncProperty(name, edits(byte), async (part, changes) => {
      const bytes = zip({ ...parts, [part]: edited(parts[part], changes) });
      expect(await complaint(bytes)).toMatch(/^(f\.csv|$)/);
    });
    await fc.assert(property, { seed: 1900, numRuns: 300 });
  });
});
