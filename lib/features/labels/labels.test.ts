import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { checkDigit } from "../barcodes/gs1";
import { lotTable } from "../lots/replica";
import { predictLog } from "./predict";
import { templateTable } from "./replica";
import { labelOfLot } from "./values";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "JAM", name: "Μαρμελάδα варенье", unit: "kg" });
  await plant.apply("barcode.define-gtin", { gtin: "9506000134352", material: "JAM" });
  await plant.apply("equipment.define", { path: "Site/Store/Rack 1" });
});
afterAll(() => plant.close());

const receive = (name, more = {}) =>
  plant.apply("lot.receive", { name, material: "JAM", quantity: "12.5", ...more });
const print = (input) => plant.apply("label.print", { output: "pdf", ...input });
const refusal = async (input, type = "label.print") =>
  (await plant.refused(type, { output: "pdf", ...input })).code;
const valuesOf = async ({ job }) =>
  (await plant.get(`/api/labels/jobs/${job}`)).labels.map(({ values }) => values);
const namesOf = async (printed) => (await valuesOf(printed)).map(({ name }) => name);
const pdfOf = ({ job }, { credentials } = plant) =>
  fetch(`${plant.url}/api/labels/jobs/${job}/pdf`, { headers: credentials });

test("a print is logged with its values, and a reprint needs a reason and keeps them", async () => {
  await receive("A-1", { expires: "2027-12-31", location: "Site/Store/Rack 1" });
  const first = await print({ lots: ["a-1", "A-1"] });
  const logged = {
    ...{ name: "A-1", material: "JAM", materialName: "Μαρμελάδα варенье", gtin: "09506000134352" },
    ...{ quantity: "12.5", unit: "kg", expires: "2027-12-31", location: "Site/Store/Rack 1" },
  };
  expect(await valuesOf(first)).toEqual([logged]);

  await plant.apply("lot.adjust", { lot: "A-1", quantity: "3", reason: "Counted" });
  expect(await refusal({ job: first.job }, "label.reprint")).toBe("input.invalid");
  const again = await plant.apply("label.reprint", {
    job: first.job,
    output: "pdf",
    reason: "Torn",
  });
  expect(await valuesOf(again)).toEqual([logged]);
  const { rows } = await plant.get("/api/labels/jobs?lot=a-1");
  expect(rows.map(({ reason }) => reason)).toEqual(["Torn", null]);
});

test("a set is started and labelled in one batch, and part of it can be reprinted", async () => {
  const children = { count: 2, pattern: "T#", children: { count: 2, pattern: "{parent}-#" } };
  const [, { output: set }] = await plant.submit(
    [
      command("lot.start", { name: "SET", material: "JAM", children }),
      command("label.print", { lots: ["SET"], contents: true, output: "pdf", copies: 2 }),
    ],
    { atomic: true },
  );
  expect(await namesOf(set)).toEqual(["T1", "T1-1", "T1-2", "T2", "T2-1", "T2-2"]);
  const pdf = Buffer.from(await (await pdfOf(set)).arrayBuffer()).toString("latin1");
  // 100 × 50 mm in points.
  expect(pdf.match(/\/MediaBox \[0 0 283\.46\d* 141\.73\d*\]/g)).toHaveLength(12);
  expect(pdf).toMatch(/%%EOF\n$/);

  const part = { job: set.job, output: "pdf", reason: "Jam", first: 3, last: 4 };
  expect(await namesOf(await plant.apply("label.reprint", part))).toEqual(["T1-2", "T2"]);
  expect(await refusal({ ...part, last: 7 }, "label.reprint")).toBe("label.range");
});

test("a set past the limit is refused, copies included", async () => {
  await plant.apply("lot.start", {
    name: "BIG",
    material: "JAM",
    children: { count: 1001, pattern: "B####" },
  });
  const set = { lots: ["BIG"], contents: true };
  expect(await refusal({ ...set, copies: 100 })).toBe("label.too-many");
  expect(await refusal({ ...set, output: "browser" })).toBe("label.too-many");
  expect((await print({ ...set, copies: 99 })).labels).toBe(1001);
});

test("locations are labelled by path or id", async () => {
  const printed = await print({ type: "location", locations: ["site/store/rack 1", "Store"] });
  expect(await valuesOf(printed)).toEqual([
    { name: "Rack 1", path: "Site/Store/Rack 1", locationId: "Rack 1" },
    { name: "Store", path: "Site/Store", locationId: "Store" },
  ]);
});

test("what cannot be printed is refused with its cause", async () => {
  await receive("R-1");
  const lots = ["R-1"];
  expect(await refusal({ lots: ["NONE"] })).toBe("lot.unknown");
  expect(await refusal({ type: "location", locations: ["None"] })).toBe("location.unknown");
  expect(await refusal({ lots, contents: true })).toBe("label.nothing");
  expect(await refusal({ lots, type: "pallet" })).toBe("label.not-a-pallet");
  expect(await refusal({ lots, template: "Location 100 × 50 mm" })).toBe("label.template-unknown");
  expect(await refusal({ lots, output: "printer" })).toBe("label.no-printer");
  expect(await refusal({ lots, output: "printer", printer: "None" })).toBe("label.printer-unknown");
});

test("a PDF goes only to whoever has just asked for it, and printing needs the right", async () => {
  await receive("D-1");
  const printed = await print({ lots: ["D-1"] });
  const [operator, quality] = [await plant.as("operator"), await plant.as("quality")];
  expect((await pdfOf(printed, operator)).status).toBe(403);
  await plant.tamper("update commands set recorded_at = recorded_at - interval '16 minutes'");
  expect((await pdfOf(printed)).status).toBe(403);
  expect((await pdfOf({ job: "nonsense" })).status).toBe(404);
  expect((await quality.refused("label.print", { lots: ["D-1"], output: "pdf" })).code).toBe(
    "forbidden",
  );
  expect((await operator.request("GET", "/api/labels/setup")).status).toBe(403);
});

test("a type has one default template, and a template keeps to its printers", async () => {
  await receive("T-1");
  for (const name of ["Dock", "Line"]) {
    await plant.apply("label.define-printer", { name, host: "127.0.0.1", isDefault: true });
  }
  const layout = { type: "lot", widthMm: 60, heightMm: 30, symbology: "datamatrix", fields: [] };
  await plant.apply("label.define-template", {
    name: "Small",
    layout,
    printers: ["dock"],
    isDefault: true,
  });
  const { templates, printers } = await plant.get("/api/labels/setup");
  const defaults = [...templates, ...printers].filter(({ isDefault }) => isDefault);
  expect(defaults.map(({ name }) => name)).toEqual([
    "Location 100 × 50 mm",
    "Pallet 100 × 150 mm",
    "Small",
    "Line",
  ]);

  const input = { lots: ["T-1"], output: "printer" };
  expect((await print(input)).printer).toBe("Dock");
  expect((await print({ ...input, template: "Lot 50 × 25 mm" })).printer).toBe("Line");
  expect(await refusal({ ...input, printer: "Line" })).toBe("label.printer-not-allowed");
  const stale = await plant.refused("label.define-template", { name: "Small", layout, version: 0 });
  expect(stale.code).toBe("record.exists");
});

describe("SSCCs", () => {
  let count = 0;
  async function newPallet() {
    const name = `PALLET-${++count}`;
    await plant.apply("lot.start", { name });
    return name;
  }
  const ssccOf = async (name) =>
    (await valuesOf(await print({ type: "pallet", lots: [name] })))[0].sscc;

  test("a pallet gets one once there is a prefix, keeps it, and is found by it", async () => {
    const name = await newPallet();
    expect(await ssccOf(name)).toBeUndefined();
    // GS1's own example.
    await plant.apply("label.set-prefix", {
      prefix: "0614141",
      extensionDigit: 1,
      firstSerial: 123456789,
    });
    expect(await ssccOf(name)).toBe("106141411234567897");
    expect(await ssccOf(name)).toBe("106141411234567897");
    const { roots } = await plant.get("/api/trace?direction=backward&lot=106141411234567897");
    expect(roots[0].name).toBe(name);
  });

  test("none is issued twice, at the same moment or after the prefix changes", async () => {
    const issued = [];
    for (const prefix of ["9521234", "95212340", "9521234"]) {
      await plant.apply("label.set-prefix", { prefix });
      const names = await Promise.all([1, 2, 3, 4].map(newPallet));
      issued.push(...(await Promise.all(names.map(ssccOf))));
    }
    expect(new Set(issued).size).toBe(12);
    for (const sscc of issued) expect(sscc.at(-1)).toBe(checkDigit(sscc.slice(0, 17)));
  });

  test("the last serial is issued, and then none", async () => {
    await plant.apply("label.set-prefix", { prefix: "952999999999", firstSerial: 9999 });
    expect(await ssccOf(await newPallet())).toMatch(/^09529999999999999\d$/);
    expect(await refusal({ type: "pallet", lots: [await newPallet()] })).toBe("label.no-sscc-left");
  });
});

test("a tablet takes the same values as the server, and logs them through its outbox", async () => {
  await plant.apply("material.define", { code: "TIN", unit: "kg" });
  await plant.apply("barcode.define-gtin", {
    gtin: "09521234543213",
    material: "TIN",
    quantity: "5.0",
  });
  await plant.apply("barcode.define-gtin", {
    gtin: "4006381333931",
    material: "TIN",
    quantity: "25",
  });
  await receive("O-1", { number: "77", supplier: "Farm", expires: "2027-01-02" });
  await receive("O-2", { material: "TIN", quantity: "5" });
  await receive("O-3", { material: "TIN", quantity: "7" });
  await plant.apply("lot.start", { name: "O-4", material: "JAM" });
  await plant.apply("label.set-prefix", { prefix: "9521234" });
  await print({ type: "pallet", lots: ["O-4"] });
  const lots = ["O-1", "O-2", "O-3", "O-4"];
  const expected = await valuesOf(await print({ lots }));
  expect(expected.map(({ gtin }) => gtin)).toEqual([
    "09506000134352",
    "09521234543213",
    undefined,
    undefined,
  ]);

  const tablet = await testTablet(plant, await plant.person("olga", "operator"));
  const labels = [];
  for (const name of lots) {
    const [lot] = await tablet.view.find(lotTable, "name", name.toLowerCase());
    labels.push(await labelOfLot(tablet.view, lot));
  }
  const { name, layout } = await tablet.view.get(templateTable, "Lot 50 × 25 mm");
  await tablet.record(predictLog, { template: name, layout, labels });
  await tablet.sync();
  const [logged] = (await plant.get("/api/labels/jobs?lot=O-1")).rows;
  expect(logged).toMatchObject({ who: "Person olga", output: "browser", last: 4 });
  expect(await valuesOf({ job: logged.id })).toEqual(expected);
});
