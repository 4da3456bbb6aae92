import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { Findings } from "./findings";
import { inspect } from "./inspect";
import { readTables } from "./read-tables";
import { complaint, read } from "./testing/reading";

const look = (content, options) => inspect({ name: "f.csv", bytes: Buffer.from(content) }, options);
const detected = { kind: undefined };

test("a file's kind, match, first rows and open questions are told", async () => {
  const file = "Stock, March\n\nBatch No.;Item;Qty;Best before;Note\n0099;flour;1,234;03/04/2026;x";
  const { questions, ...seen } = await look(file);
  expect(seen).toMatchObject({
    kind: "stock",
    headerRow: 3,
    rows: [["0099", "flour", "1,234", "03/04/2026", "x"]],
    match: { lot: "Batch No.", material: "Item", quantity: "Qty", expires: "Best before" },
    missing: [],
  });
  expect(questions.map(({ option, column, choices }) => [option, column, ...choices])).toEqual([
    ["decimal", "Qty", { value: "point", reading: "1234" }, { value: "comma", reading: "1.234" }],
    [
      ...["dateOrder", "Best before"],
      { value: "dmy", reading: "2026-04-03" },
      { value: "mdy", reading: "2026-03-04" },
    ],
  ]);
  const settled = await look(file, { decimal: "comma", map: { expires: "" } });
  expect([settled.questions, settled.match.expires]).toEqual([[], undefined]);
});

test("columns that tell nothing are still shown, and an import asks for the kind", async () => {
  const file = "Report\nfrom;to\nA;B";
  expect(await look(file)).toMatchObject({ kind: null, columns: ["from", "to"] });
  expect(await look(file, { kind: "links" })).toMatchObject({
    missing: ["input_lot", "output_lot"],
  });
  expect(await complaint(file, detected)).toContain("Row 2 has: from, to. Give --kind");
  const map = { input_lot: "from", output_lot: "to" };
  expect((await read(file, { ...detected, map })).kind.name).toBe("links");
});

test("shipments that lack a column are not taken for stock", async () => {
  expect(await complaint("lot,material,quantity,unit,customer\nA,m,1,kg,C", detected)).toContain(
    "no column “time”",
  );
});

test("an unknown encoding is a question, with what each answer would give", async () => {
  const { kind, questions } = await look(iconv.encode("code,unit\nМука,kg", "win1251"));
  expect(kind).toBe("materials");
  expect(questions[0].choices).toContainEqual({ value: "windows-1251", reading: "Мука" });
});

test("a whole number is asked about only where two readings are whole", async () => {
  const days = (cell) => `code;unit;shelf life days\nA;kg;${cell}`;
  expect((await read(days("1.095"), detected)).columns.shelf_life_days).toEqual(["1095"]);
  expect(await complaint(days("1,000"), detected)).toContain("could be 1000 or 1.");
  expect(await complaint(days("1,5"), detected)).toContain("not a whole number");
});

test("faults come in the order of the rows, and those past the list are counted", async () => {
  const findings = new Findings();
  const bytes = Buffer.from(`input_lot,output_lot\n${"A,\n,B\n".repeat(150)}`);
  await readTables([{ name: "f.csv", bytes }], {}, findings);
  const { first, total } = findings.faults;
  expect(first.map(({ row }) => row)).toEqual(Array.from({ length: 100 }, (_, n) => n + 2));
  expect(total).toBe(300);
});

test("files past the limit on bytes are refused unread", async () => {
  const half = { name: "f.csv", bytes: Buffer.alloc(limits.importFileBytes / 2 + 1) };
  await expect(readTables([half, half], {}, new Findings())).rejects.toMatchObject({
    code: "table.too-large",
  });
});
