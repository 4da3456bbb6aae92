import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { reachedFrom } from "@/lib/testing/plant-model";
import { randomPlant } from "@/lib/testing/random-plant";
import { canReadPdf, download, pdfPages, sheetsOf } from "../reports/testing/read-reports";
import { balanceFields } from "./schemas";
import { kitchen, saltExample } from "./testing/kitchen";

let plant;
beforeAll(async () => {
  plant = await kitchen();
  await saltExample(plant);
});
afterAll(() => plant.close());

const names = (rows) => rows.map(({ lot, name }) => lot ?? name).sort();
const figures = (balance) =>
  Object.fromEntries(balance.map((row) => [row.lot, balanceFields.map((field) => row[field])]));
const part = async (lot, name, more) =>
  (await plant.recall({ lot, part: name, ...more }, "/rows")).rows;
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();

describe("salt that went into two batches", () => {
  test("balances, and reaches both customers", async () => {
    const { lots, shipments, balance, warnings } = await plant.recall({ lot: "S" });
    expect(names(lots)).toEqual(["B1", "B2", "C1", "S"]);
    expect(figures(balance)).toEqual({
      S: ["100", "0", "45", "50", "0", "5"],
      B1: ["500", "0", "300", "0", "200", "0"],
      B2: ["400", "0", "0", "400", "0", "0"],
      C1: ["400", "0", "0", "0", "400", "0"],
    });
    expect(shipments).toMatchObject([
      { lot: "B1", customer: "X", quantity: "200", unit: "kg" },
      { lot: "C1", customer: "Y", quantity: "400", unit: "kg" },
    ]);
    expect(warnings).toEqual([]);
  });

  test("is listed by what must be done, a page at a time", async () => {
    expect(await part("S", "inStock")).toMatchObject([
      { lot: "S", inStock: "45", location: "Site/Store", isRoot: true },
      { lot: "B1", inStock: "300" },
    ]);
    expect(names(await part("S", "usedUp"))).toEqual(["B2"]);
    expect(names(await part("S", "scrapped"))).toEqual(["S"]);
    expect(names(await part("S", "balance", { text: "b" }))).toEqual(["B1", "B2"]);
    const first = await plant.recall({ lot: "S", part: "balance", limit: 3 }, "/rows");
    expect(names(await part("S", "balance", { cursor: first.next }))).toEqual(["C1"]);
    const { summary } = await plant.recall({ lot: "S" }, "/overview");
    expect(summary).toMatchObject({ lots: 4, inStock: 2, usedUp: 1, customers: 2, share: "100" });
  });

  test("says why a lot is there", async () => {
    expect((await plant.recall({ lot: "S", affected: "c1" }, "/path")).steps).toMatchObject([
      { lot: "S", kind: null },
      { lot: "B2", kind: "run", quantity: "20", unit: "kg" },
      { lot: "C1", kind: "run", quantity: "400" },
    ]);
    const other = await plant.request("GET", "/api/recall/path?lot=B1&affected=C1");
    expect(other.body.error.message).toBe("C1 is not affected by this recall.");
  });

  test("a mock recall records its duration and share, and holds nothing", async () => {
    const input = { lots: ["S"], reason: "Yearly test", startedAt: hoursAgo(1) };
    const done = await plant.apply("recall.mock", input);
    expect(done).toMatchObject({ lots: 4, customers: 2, share: "100" });
    const [record] = (await plant.get("/api/recalls")).recalls;
    expect(record).toMatchObject({
      number: done.recall,
      state: "mock",
      startedAt: input.startedAt,
    });
    expect(done.seconds).toBeGreaterThanOrEqual(3600);
    expect(await plant.statuses("S", "B1")).toEqual(["complete", "complete"]);
    expect(names((await plant.recall({ recall: done.recall })).lots)).toHaveLength(4);
    const early = await plant.refused("recall.mock", { ...input, startedAt: hoursAgo(-1) });
    expect(early.code).toBe("recall.starts-later");
  });

  test("its workbook has a sheet for each question", async () => {
    const sheets = await sheetsOf(await download(plant, "/api/recall/report?lot=S&format=xlsx"));
    expect(sheets.Lots.map(([lot]) => lot)).toEqual(["Lot", "S", "B1", "B2", "C1"]);
    expect(sheets.Stock[1].slice(0, 5)).toEqual(["S", "salt", 45, "kg", "Site/Store"]);
    expect(sheets.Customers.map(([customer]) => customer)).toEqual(["Customer", "X", "Y"]);
    expect(sheets.Balance[1]).toEqual(["S", "salt", "Yes", "kg", 100, 0, 45, 50, 0, 5, 0, 0]);
  });

  test.skipIf(!canReadPdf)("its PDF report has the same figures", async () => {
    const text = pdfPages(await download(plant, "/api/recall/report?lot=S&format=pdf")).join("");
    expect(text).toContain("S salt Yes kg 100 0 45 50 0 5 0 0");
    expect(text).toContain("2 shipment lines to 2 customers");
  });
});

test.each([31, 32, 33])("every balance of random plant %i equals the model's", async (seed) => {
  const { model } = await randomPlant(plant, seed);
  const plain = (name) => !model.lots.get(name).isContainer;
  for (const root of [...model.lots.keys()].filter((name) => name.includes("-R"))) {
    const affected = [root, ...reachedFrom(model, root, "forward").filter(plain)];
    const { lots, balance, shipments } = await plant.recall({ lot: root });
    expect(names(lots)).toEqual(affected.toSorted());
    const expected = affected.map((name) => [
      name,
      balanceFields.map((field) => String(model.lots.get(name)[field])),
    ]);
    expect(figures(balance)).toEqual(Object.fromEntries(expected));
    expect(new Set(balance.map(({ difference }) => difference))).toEqual(new Set(["0"]));
    expect(
      shipments.map((each) => [each.lot, each.customer, Number(each.quantity)]).sort(),
    ).toEqual(model.shipments.filter(([lot]) => affected.includes(lot)).sort());

    const path = (await plant.recall({ lot: root, affected: affected.at(-1) }, "/path")).steps;
    expect([path[0].lot, path.at(-1).lot]).toEqual([root, affected.at(-1)]);
    path
      .slice(1)
      .forEach(({ lot }, index) => expect(model.edges).toContainEqual([path[index].lot, lot]));
  }
});

test("it finds serials that left inside a pallet, and not their neighbours", async () => {
  await plant.receive("CHIP", 10, { material: "part" });
  await plant.receive("OTHER", 10, { material: "part" });
  const units = ["U1", "U2", "U3", "U4"];
  await plant.apply("run.record", {
    inputs: units.map((into) => ({ lot: into === "U2" ? "OTHER" : "CHIP", quantity: "1", into })),
    outputs: units.map((name) => ({ name, material: "part", quantity: "1" })),
  });
  await plant.apply("lot.remove-part", { lot: "U4", part: "CHIP", reason: "Swapped" });
  for (const [parent, children] of [
    ["TRAY", ["U1", "U2"]],
    ["PALLET", ["TRAY"]],
    ["BIN", ["U3"]],
    ["RACK", ["BIN"]],
  ]) {
    await plant.apply("lot.start", { name: parent });
    await plant.apply("lot.associate", { parent, children });
  }
  await plant.apply("lot.ship", { lines: [{ lot: "PALLET" }], customer: "Z", reference: "DN-7" });

  const { lots, shipments, formerUnits } = await plant.recall({ lot: "CHIP" });
  expect(names(lots)).toEqual(["CHIP", "U1", "U3"]);
  expect(shipments).toMatchObject([
    { lot: "U1", customer: "Z", reference: "DN-7", container: "PALLET" },
  ]);
  expect(formerUnits).toMatchObject([{ lot: "U4", part: "CHIP" }]);
  expect(await part("CHIP", "inStock", { text: "U3" })).toMatchObject([
    { containers: ["RACK", "BIN"] },
  ]);
  expect(names((await plant.recall({ lot: "PALLET" })).balance)).toEqual(["U1", "U2"]);
});

test("scrap, write-offs, returns and counts each have their place", async () => {
  await plant.receive("W", 50);
  await plant.apply("run.record", {
    inputs: [{ lot: "W", quantity: "20" }],
    outputs: [
      { name: "W-GOOD", material: "mix", quantity: "17" },
      { name: "W-WASTE", material: "mix", quantity: "3", kind: "scrap" },
    ],
  });
  await plant.ship({ "W-GOOD": 10 }, "X");
  await plant.apply("lot.return", { lot: "W-GOOD", quantity: "4", reason: "Back" });
  await plant.apply("lot.adjust", { lot: "W", quantity: "29", reason: "Counted" });
  await plant.apply("lot.terminate", { lots: ["W"], reason: "Expired" });

  const { balance, shipments, runs } = await plant.recall({ lot: "W" });
  expect(figures(balance)).toEqual({
    W: ["50", "-1", "0", "20", "0", "29"],
    "W-GOOD": ["17", "0", "11", "0", "6", "0"],
    "W-WASTE": ["3", "0", "0", "0", "0", "3"],
  });
  expect(shipments).toMatchObject([{ quantity: "10" }]);
  expect(runs).toMatchObject([{ from: ["W"], to: ["W-GOOD", "W-WASTE"], yield: "85" }]);
  expect((await plant.recall({ lot: "W" }, "/overview")).summary.share).toBe("98");
});

test("stock that the ledger does not explain shows as a difference", async () => {
  await plant.receive("ODD", 10);
  await plant.tamper("update lots set quantity = 7 where name = 'ODD'");
  expect((await plant.recall({ lot: "ODD" })).balance).toMatchObject([{ difference: "3" }]);
  expect((await plant.recall({ lot: "ODD" }, "/overview")).summary.share).toBe("70");
});

test("units are never added, and what was never recorded is unknown", async () => {
  await plant.receive("KILOS", 10);
  await plant.receive("PIECES", 10, { material: "part" });
  await plant.run({ KILOS: 4, PIECES: 2 }, { BOTH: 4 });
  expect((await plant.recall({ lot: "KILOS" })).runs).toMatchObject([
    {
      yield: null,
      used: [
        { quantity: "2", unit: "ea" },
        { quantity: "4", unit: "kg" },
      ],
    },
  ]);

  await plant.importLinks(
    [
      ["H1", "H2"],
      ["H2", "H3"],
    ],
    { input_quantity: ["7", null], input_unit: ["kg", null] },
  );
  const { balance, warnings } = await plant.recall({ lot: "H1" });
  expect(figures(balance)).toEqual({
    H1: [null, null, null, "7", null, null],
    H2: Array(6).fill(null),
    H3: Array(6).fill(null),
  });
  expect(warnings).toMatchObject([{ code: "origin.unknown" }]);
  const { summary } = await plant.recall({ lot: "H1" }, "/overview");
  expect(summary).toMatchObject({ unknown: 3, share: null });
});

test("it starts from a supplier's lots, or from what ran on equipment in a period", async () => {
  await plant.receive("A1", 9, { supplier: "Acme" });
  await plant.receive("A2", 9, { supplier: "ACME", material: "part" });
  await plant.receive("N1", 9, { supplier: "Nord" });
  await plant.run({ A1: 1 }, { MIXED: 2 }, { equipment: "Mixer" });
  const between = new Date(Date.now() + 1).toISOString();
  await plant.run({ MIXED: 1 }, { PACKED: 1 });
  await plant.run({ N1: 1 }, { BAKED: 1 }, { equipment: "Oven" });
  const reached = async (query) => names((await plant.recall(query)).lots);

  expect(await reached({ supplier: "acme" })).toEqual(["A1", "A2", "MIXED", "PACKED"]);
  expect(await reached({ supplier: "acme", material: "part" })).toEqual(["A2"]);
  const from = hoursAgo(1);
  expect(await reached({ equipment: "Mixer", from })).toEqual(["MIXED", "PACKED"]);
  expect(await reached({ equipment: "Site/Hall", from })).toEqual(["BAKED", "MIXED", "PACKED"]);
  expect(await reached({ equipment: "Site/Hall", from: between })).toEqual(["BAKED"]);
  expect((await plant.get("/api/suppliers")).suppliers.map((name) => name.toLowerCase())).toEqual([
    "acme",
    "nord",
  ]);
});

test("common cause puts first what all bad lots share and no good lot has", async () => {
  for (const name of ["WATER", "YEAST-1", "YEAST-2"]) await plant.receive(name, 9);
  await plant.run({ "YEAST-1": 1 }, { STARTER: 5 });
  await plant.run({ WATER: 1, STARTER: 1 }, { BAD1: 1 }, { equipment: "Mixer" });
  await plant.run({ WATER: 1, "YEAST-1": 1 }, { BAD2: 1 }, { equipment: "Oven" });
  await plant.run({ WATER: 1, "YEAST-2": 1 }, { GOOD: 1 }, { equipment: "Oven" });
  const { suspects } = await plant.get("/api/common-cause?bad=BAD1&bad=BAD2&good=GOOD");
  expect(suspects.map(({ name, bad, good }) => [name, bad, good])).toEqual([
    ["YEAST-1", 2, 0],
    ["Site/Hall/Mixer", 1, 0],
    ["STARTER", 1, 0],
    ["WATER", 2, 1],
    ["Site/Hall/Oven", 1, 1],
  ]);
  const both = await plant.request("GET", "/api/common-cause?bad=GOOD&good=good");
  expect(both.body.error.message).toBe("GOOD is listed as both bad and good.");
});

test.each([
  ["lot=nope", 404, "No lot has"],
  ["supplier=Nobody", 404, "No lot fits"],
  ["equipment=Moon&from=2026-01-01T00:00:00Z", 404, "no equipment Moon"],
  ["recall=99", 404, "no recall 99"],
  ["", 400, "exactly one of"],
  ["lot=S&supplier=Acme", 400, "exactly one of"],
  ["lot=S&from=2026-01-01T00:00:00Z", 400, "only with a supplier or equipment"],
  ["equipment=Oven", 400, "required with equipment"],
])("?%s is refused, with the cause", async (query, status, words) => {
  for (const route of ["recall?", "recall/report?format=pdf&"]) {
    const answer = await plant.request("GET", `/api/${route}${query}`);
    expect([answer.status, answer.body.error.message]).toEqual([
      status,
      expect.stringContaining(words),
    ]);
  }
});

test("pieces give a yield only within one material", async () => {
  await plant.apply("material.define", { code: "case", unit: "ea" });
  await plant.receive("JARS", 700, { material: "part" });
  const make = (used, name, material, quantity) =>
    plant.run({ JARS: used }, {}, { outputs: [{ name, material, quantity }] });
  await make(600, "CASES", "case", "50");
  await make(100, "SORTED", "part", "97");
  expect((await plant.recall({ lot: "JARS" })).runs.map((run) => run.yield)).toEqual([null, "97"]);
});
