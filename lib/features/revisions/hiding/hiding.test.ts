import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { record } from "@/lib/sync/client/record";
import { materialTable } from "../../materials/replica";
import { predictors } from "../../tablet";
import { hiddenOperations } from "./replica";

let plant, tablet;
const hide = (kind, code) => plant.apply("record.hide", { kind, code });
const restore = (kind, code) => plant.apply("record.restore", { kind, code });
const why = async (type, input) => (await plant.refused(type, input)).message;
const receiving = predictors.find(({ type }) => type === "lot.receive");
const receipt = (more) => ({ id: randomUUID(), name: randomUUID(), quantity: "5", ...more });
const mix = {
  code: "MIX",
  name: "Mix",
  equipment: ["Mixer"],
  slots: [
    { name: "Sugar", role: "input", material: "SUGAR" },
    { name: "Jam", role: "output", material: "JAM" },
  ],
};

beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["JAM", "SUGAR", "SALT", "RYE"]) {
    await plant.apply("material.define", { code, unit: "kg" });
  }
  for (const path of ["Site/Mixer", "Site/Store/Shelf"]) {
    await plant.apply("equipment.define", { path });
  }
  await plant.apply("operation.define", mix);
  tablet = await testTablet(plant, await plant.person("ana", "operator"));
});
afterAll(() => plant.close());

test("a hidden material takes no new stock, and what there is can be used up", async () => {
  await plant.apply("lot.receive", { name: "S1", material: "SUGAR", quantity: "5" });
  await hide("material", "sugar");
  expect(await why("lot.receive", receipt({ material: "Sugar" }))).toMatch(
    /^The material SUGAR is hidden/,
  );
  await tablet.sync();
  expect((await tablet.view.get(materialTable, "SUGAR")).disabled).toBe(true);
  await plant.apply("run.record", {
    operation: "MIX",
    inputs: [{ lot: "S1", quantity: "2" }],
    outputs: [{ name: "J1", material: "JAM", quantity: "2" }],
  });
  expect(await plant.lot("S1")).toMatchObject({ material: "SUGAR", quantity: "3" });

  await plant.apply("operation.define", mix);
  expect(await why("operation.define", { ...mix, code: "MIX2" })).toContain("SUGAR is hidden");
  await restore("material", "SUGAR");
  await plant.apply("lot.receive", receipt({ material: "SUGAR" }));
});

test("what a tablet recorded before the hiding still arrives", async () => {
  const lot = receipt({ material: "RYE" });
  const aMinuteAgo = () => new Date(Date.now() - 60_000);
  await record({ ...tablet, now: aMinuteAgo }, tablet.user, receiving, lot);
  await hide("material", "RYE");
  await tablet.sync();
  expect(await plant.lot(lot.name)).toMatchObject({ material: "RYE" });
});

test("an operation or its station cannot be hidden under an open run", async () => {
  const begin = () => ({ run: randomUUID(), operation: "mix", equipment: "Site/Mixer" });
  const { run } = await plant.apply("run.begin", begin());
  for (const [kind, code] of Object.entries({ operation: "MIX", equipment: "Mixer" })) {
    expect(await why("record.hide", { kind, code })).toContain("has an open run");
  }
  await plant.apply("run.cancel", { run });
  await hide("operation", "MIX");
  expect(await why("run.begin", begin())).toMatch(/^The operation Mix is hidden/);
  await tablet.sync();
  expect([...(await hiddenOperations(tablet.view))]).toEqual(["MIX"]);
  await restore("operation", "MIX");
  await tablet.sync();
  expect([...(await hiddenOperations(tablet.view))]).toEqual([]);
});

test("nothing on offer is left needing something hidden", async () => {
  expect(await why("record.hide", { kind: "material", code: "JAM" })).toContain("Mix needs JAM");
  expect(await why("record.hide", { kind: "unit", code: "kg" })).toContain("JAM needs kg");
  const store = { kind: "equipment", code: "Store" };
  expect(await why("record.hide", store)).toContain("Site/Store/Shelf needs Site/Store");
  await hide("equipment", "Shelf");
  await hide("equipment", "Store");
  expect(await why("record.restore", { ...store, code: "Shelf" })).toContain("Restore that first");
  expect(await why("equipment.define", { path: "Site/Store/Bin" })).toContain("Store is hidden");
  await restore("equipment", "Store");
  await restore("equipment", "Shelf");
});

test("a hidden class takes no new use, and keeps its members", async () => {
  await plant.apply("class.define", { kind: "material", code: "Dry", members: ["SALT"] });
  await hide("material-class", "dry");
  const inside = { kind: "material", code: "Spice", parent: "Dry" };
  expect(await why("class.define", inside)).toMatch(/^The class Dry is hidden/);
  expect(await plant.sql("select fn.in_class('material', 'SALT', 'Dry') as is")).toEqual([
    { is: true },
  ]);
});

test("hiding needs the right, a known record and the version that was seen", async () => {
  const salt = { kind: "material", code: "SALT" };
  expect(await why("record.hide", { ...salt, code: "GOLD" })).toBe("There is no material GOLD.");
  expect((await plant.refused("record.hide", { ...salt, version: 2 })).code).toBe("record.changed");
  await (await plant.as("operator")).refused("record.hide", salt);
});

test("server and tablet refuse a receipt exactly when it names something hidden", async () => {
  const records = Object.entries({ material: "SALT", unit: "lb", equipment: "Shelf" });
  const cases = fc.record({ hidden: fc.subarray(records), unit: fc.boolean(), at: fc.boolean() });
  for (const { hidden, unit, at } of fc.sample(cases, { seed: 11, numRuns: 14 })) {
    for (const record of records) await (hidden.includes(record) ? hide : restore)(...record);
    await tablet.sync();
    const named = { material: true, unit, equipment: at };
    const expected = hidden.some(([kind]) => named[kind]) ? "record.hidden" : undefined;
    const input = () =>
      receipt({
        material: "salt",
        ...(unit && { unit: "lb" }),
        ...(at && { location: "site/store/shelf" }),
      });
    expect((await plant.send("lot.receive", input())).error?.code).toBe(expected);
    const predicted = await tablet.record(receiving, input());
    expect(predicted.refusal?.code).toBe(expected);
    await tablet.sync();
  }
});
