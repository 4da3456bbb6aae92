import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";
import { hasReferenceData, referenceFile } from "@/lib/testing/reference-data";
import { testTablet } from "@/lib/testing/tablet";
import { decodeIn, lotsForScan } from "./lookup";
import { receiptFrom, withReceipt } from "./receipt";
import { keepScan, sendKeptScans } from "./scan-log";

const GS = "\u001d";
const sack = "09506000134352";
const jars = "04012345678901";
const sscc = "006141411234567890";

let plant;
let tablet;
const parse = (text, client = plant) => client.request("POST", "/api/barcodes/parse", { text });

beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "FLOUR", unit: "kg" });
  await plant.apply("material.define", { code: "JAR", unit: "ea" });
  await plant.apply("barcode.define-gtin", {
    gtin: sack.slice(1),
    material: "flour",
    quantity: "25",
  });
  await plant.apply("barcode.define-gtin", { gtin: jars, material: "JAR", quantity: "12" });
  const lots = [
    ["F-1", "FLOUR", "A20"],
    ["J-1", "JAR", "A20"],
    ["01", "FLOUR"],
    ["F-2", "FLOUR", "F-1"],
    ["SN7", "JAR"],
    ["PALLET", "JAR", sscc],
  ];
  for (const [name, material, number] of lots) {
    await plant.apply("lot.receive", { name, material, number, quantity: "1" });
  }
  tablet = await testTablet(plant, await plant.person("olga", "operator"));
});
afterAll(() => plant.close());

describe("the parse route", () => {
  test("gives fields as scanned", async () => {
    const { status, body } = await parse(`01${sack}1727020010AB12${GS}3102001250`);
    expect(status).toBe(200);
    expect(body).toEqual({
      fields: [
        { ai: "01", value: sack },
        { ai: "17", value: "270200" },
        { ai: "10", value: "AB12" },
        { ai: "3102", value: "001250" },
      ],
    });
  });

  test("says that a separator may be lost", async () => {
    const { body } = await parse(`01${sack}10A2021777`);
    expect(body.fields[1]).toEqual({ ai: "10", value: "A2021777" });
    expect(body.otherReadings[0].map(({ value }) => value)).toEqual([sack, "A20", "777"]);
  });

  test.each([
    ["0109506000134353", "check-digit"],
    ["(17)270230", "date"],
    ["HELLO", "unknown-identifier"],
    ["", "empty"],
    ["10A\0", "character"],
    ["9".repeat(4_001), "too-long"],
  ])("refuses bad input %#", async (text, kind) => {
    const { status, body } = await parse(text);
    expect([status, body.error.code]).toEqual([422, `barcode.${kind}`]);
  });

  test("needs a login", async () => {
    expect((await parse(`01${sack}`, plant.anonymous)).status).toBe(401);
  });

  test.skipIf(!hasReferenceData)("agrees with GS1's vectors", async () => {
    const vectors = JSON.parse(readFileSync(referenceFile("gs1", "vectors.json"), "utf8")).filter(
      ({ check, options }) => ["syntax", "content"].includes(check) && !options,
    );
    const differing = [];
    for (const { input, valid, pairs } of vectors) {
      const { status, body } = await parse(input);
      const found = body.fields?.map(({ ai, value }) => [ai, value]);
      if (status !== (valid ? 200 : 422) || (valid && pairs && `${found}` !== `${pairs}`)) {
        differing.push(input);
      }
    }
    expect(differing).toEqual([]);
  });
});

describe("finding lots on a tablet", () => {
  test.each([
    ["a name before a supplier number", "f-1", ["F-1"]],
    ["every lot with a supplier number", "(10)A20", ["F-1", "J-1"]],
    ["only the GTIN's material", `01${jars}10A20`, ["J-1"]],
    ["a name in a GS1 label", `]d201${sack}10F-2`, ["F-2"]],
    ["no lot of another material", `01${jars}10F-2`, []],
    ["a serial", `01${jars}21SN7`, ["SN7"]],
    ["a pallet", `]C100${sscc}`, ["PALLET"]],
    ["a plain barcode that announces itself", "]C0F-2", ["F-2"]],
    ["not lot 01 for the unknown name 1001", "1001", []],
    ["nothing by guessing at a separator", `01${sack}10A2021777`, []],
    ["nothing after a bad check digit", "010950600013435310A20", []],
  ])("%s", async (_, scan, names) => {
    const lots = await lotsForScan(tablet.view, scan);
    expect(lots.map(({ name }) => name).sort()).toEqual(names);
  });
});

describe("what a scan fills in on receiving", () => {
  test.each([
    [
      `01${sack}1727020010AB12${GS}3102001250`,
      { material: "FLOUR", number: "AB12", expires: "2027-02-28", quantity: "12.5", unit: "kg" },
    ],
    [`(01)${sack}(3200)001000`, { material: "FLOUR", quantity: "1000", unit: "lb" }],
    [sack.slice(1), { material: "FLOUR", quantity: "25", unit: "kg" }],
    [`(00)${sscc}(02)${sack}(37)40`, { material: "FLOUR", quantity: "1000", unit: "kg" }],
    [`(00)${sscc}(02)${sack}`, { material: "FLOUR" }],
    [`(01)${jars}(3100)000003`, { material: "JAR", quantity: "12", unit: "ea" }],
    ["(01)12345678901231(15)261231", { unknownItem: "12345678901231", expires: "2026-12-31" }],
  ])("%s", async (scan, receipt) => {
    const { meanings } = await decodeIn(tablet.view, scan);
    expect(await receiptFrom(tablet.view, meanings[0])).toEqual(receipt);
  });
});

describe("a second scan on receiving", () => {
  const first = {
    material: "FLOUR",
    number: "A",
    expires: "2027-01-31",
    quantity: "5",
    unit: "lb",
  };
  const form = withReceipt({ name: "SACK" }, first);

  test("of the same label adds to the first", () => {
    expect(withReceipt(form, { quantity: "7", unit: "kg" })).toMatchObject({
      ...first,
      quantity: "7",
      unit: "kg",
    });
  });

  test("of another lot keeps no date or amount of the first", () => {
    expect(withReceipt(form, { number: "B" })).toEqual({
      name: "SACK",
      item: "FLOUR",
      material: "FLOUR",
      number: "B",
    });
  });

  test("of an unknown item does not keep the first's material", () => {
    expect(withReceipt(form, { unknownItem: jars })).toEqual({ name: "SACK", item: jars });
  });
});

describe("a plant's own set-up", () => {
  const parts = [{ type: "fixed", text: "S/" }, { type: "lot" }];

  test.each([
    ["define-gtin", { gtin: "09506000134353", material: "FLOUR" }, "check digit"],
    ["define-gtin", { gtin: sack, material: "NONE" }, "no material NONE"],
    ["define-gtin", { gtin: sack, material: "JAR", version: 0 }, "already exists"],
    ["define-pattern", { name: "P", key: "lot", expression: "(a" }, "missing closing )"],
    ["define-pattern", { name: "P", key: "lot", expression: "a{999}b{999}c{999}" }, "too much"],
    ["define-rule", { name: "R", parts: [{ type: "lot" }, { type: "serial" }] }, "need a length"],
    ["configure", { separator: "X" }, "letter or digit"],
  ])("%s refuses bad input %#", async (type, input, words) => {
    expect((await plant.refused(`barcode.${type}`, input)).message).toContain(words);
  });

  test("is for those who may define the plant", async () => {
    const operator = await plant.as("operator");
    expect((await operator.refused("barcode.configure", {})).code).toBe("forbidden");
    expect((await operator.request("GET", "/api/barcodes/log")).status).toBe(403);
  });

  test("reads alike on tablet and server", async () => {
    await plant.apply("barcode.configure", { prefix: "\u0002", suffix: "\u0003", separator: "~" });
    await plant.apply("barcode.define-rule", { name: "Mill", parts });
    await plant.apply("barcode.define-pattern", {
      name: "Tag",
      key: "lot",
      expression: "^S/(F.*)",
    });
    await tablet.sync();
    const { meanings } = await decodeIn(tablet.view, "S/F-2");
    expect(meanings).toEqual([
      { source: "rule", name: "Mill", lot: "F-2" },
      { source: "patterns", name: "Tag", lot: "F-2" },
    ]);
    expect((await parse("\u0002S/F-2\u0003")).body.matches).toEqual(meanings);
    expect((await parse("\u000210A20~21777\u0003")).body.fields).toEqual([
      { ai: "10", value: "A20" },
      { ai: "21", value: "777" },
    ]);
    expect(await lotsForScan(tablet.view, "S/F-2")).toMatchObject([{ name: "F-2" }]);
  });

  test("250 scans are three outbox entries, and each is logged once", async () => {
    await plant.apply("barcode.define-rule", { name: "Mill", parts });
    await tablet.sync();
    const texts = Array.from({ length: 250 }, (_, at) => `${at % 2 ? "S/" : "?"}${at}`);
    await Promise.all(
      texts.map(async (text) => keepScan(tablet, tablet.user, await decodeIn(tablet.view, text))),
    );
    await Promise.all([1, 2].map(() => sendKeptScans(tablet, tablet.user)));
    await tablet.sync();
    expect(await tablet.states()).toEqual(["done", "done", "done"]);

    const first = await plant.get("/api/barcodes/log?limit=200");
    const rest = await plant.get(`/api/barcodes/log?limit=200&cursor=${first.next}`);
    const scans = [...first.scans, ...rest.scans];
    expect(rest.next).toBeNull();
    expect(scans.map(({ text }) => text).sort()).toEqual(texts.toSorted());
    for (const { text, results, who } of scans) {
      expect(results).toContainEqual({ name: "Mill", matched: text.startsWith("S/") });
      expect(who).toBe("Person olga");
    }
  });

  test("at most 100 rules and patterns are in use", async () => {
    const rule = (at) => ({ name: `Rule ${at}`, parts });
    const results = await plant.submit(
      Array.from({ length: 101 }, (_, at) => command("barcode.define-rule", rule(at))),
    );
    expect(results.at(-1).error.code).toBe("barcode.too-many");
    const [{ count }] = await plant.sql(
      "select count(*)::int from barcode_setup where kind <> 'settings'",
    );
    expect(count).toBe(100);
    await plant.apply("barcode.define-rule", { ...rule(0), enabled: false });
    await plant.apply("barcode.define-rule", rule(100));
  });
});
