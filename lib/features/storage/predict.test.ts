import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { lotTable } from "../lots/replica";
import { predictors } from "../tablet";
import { readTank, tankTable } from "./replica";
import { stockInUnit } from "./stock-in-unit";
import { unitTable } from "../units/replica";

const modes = ["single", "fifo", "lifo", "blend"];
const places = [...modes, "yard"].map((name) => `Site/${name}`);
let plant, operator, tablet;

beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("olga", "supervisor");
  for (const code of ["oil", "milk"]) await plant.apply("material.define", { code, unit: "L" });
  for (const path of places) await plant.apply("equipment.define", { path, level: "storage-unit" });
  for (const mode of modes) await plant.apply("storage.define", { location: `Site/${mode}`, mode });
  tablet = await testTablet(plant, operator);
});
afterAll(() => plant.close());

let made = 0;
const fresh = () => ({ id: randomUUID(), name: `L${++made}` });
const record = (type, input) =>
  tablet.record(
    predictors.find((each) => each.type === type),
    input,
  );

async function tanks() {
  const rows = await tablet.view.all(tankTable);
  const read = await Promise.all(rows.map((row) => readTank(tablet.view, row)));
  return read.map(({ id, lots }) => [id, lots.map(({ pending, createdAt, ...lot }) => lot)]);
}

const jobs = {
  "lot.receive": ({ location, quantity, material }) => ({
    ...fresh(),
    material,
    quantity,
    location,
  }),
  "lot.move": ({ lot, location }) => ({ lots: [lot], location }),
  "lot.split": ({ lot, location }) => ({ lot, into: [{ ...fresh(), quantity: "1" }], location }),
  "lot.ship": ({ lot, quantity }) => ({ lines: [{ lot, quantity }], customer: "Shop" }),
  "lot.adjust": ({ lot, quantity }) => ({ lot, quantity, reason: "Dipped" }),
};

test("the tablet accepts, refuses, orders and blends as the server does", async () => {
  const job = fc.record({
    type: fc.constantFrom("lot.receive", ...Object.keys(jobs)),
    pick: fc.nat(),
    location: fc.constantFrom(...places),
    quantity: fc.constantFrom("1", "2", "3.5"),
    material: fc.constantFrom("oil", "oil", "oil", "milk"),
  });
  const refusals = new Set();
  async function syncAndCompare() {
    const predicted = await tanks();
    await tablet.sync();
    expect((await tablet.states()).filter((state) => state !== "done")).toEqual([]);
    expect(await tanks()).toEqual(predicted);
  }

  const examples = ["oil", "milk"].map((material) => ({
    type: "lot.receive",
    pick: 0,
    location: "Site/blend",
    quantity: "2",
    material,
  }));
  for (const { type, pick, ...values } of fc.sample(job, { seed: 27, numRuns: 120, examples })) {
    const lots = (await tablet.view.all(lotTable)).sort((a, b) => a.name.localeCompare(b.name));
    if (lots.length === 0 && type !== "lot.receive") continue;
    const input = jobs[type]({ ...values, lot: { id: lots[pick % lots.length]?.id } });
    const { refusal } = await record(type, input);
    if (!refusal?.code.startsWith("storage.")) continue;
    await syncAndCompare();
    expect((await operator.refused(type, input)).code).toBe(refusal.code);
    refusals.add(refusal.code);
  }
  await syncAndCompare();
  expect([...refusals].sort()).toEqual([
    "storage.occupied",
    "storage.order",
    "storage.other-material",
  ]);
  expect((await tablet.view.get(tankTable, "blend")).nextBlend).toBeGreaterThan(3);
});

test("a draw goes to review when the server finds another lot first", async () => {
  const receipt = () => ({ ...fresh(), material: "oil", quantity: "5", location: "Site/lifo" });
  const seen = receipt();
  await plant.apply("lot.receive", seen);
  await tablet.sync();
  await plant.apply("lot.receive", receipt());
  await record("lot.ship", { lines: [{ lot: seen.name, quantity: "1" }], customer: "Shop" });
  await tablet.sync();
  expect((await tablet.states()).at(-1)).toBe("in-review");
  expect((await plant.lot(seen.name)).quantity).toBe("5");
});

test("all of a lot in a coarser unit never overdraws it", async () => {
  const units = await tablet.view.all(unitTable);
  // 0.0001 lb is 0.000045359237 kg exactly; 0.00001 lb is 0.0000045359237 kg, one digit too many.
  expect(stockInUnit({ quantity: "0.0001", unit: "lb" }, "kg", units)).toBe("0.000045359237");
  expect(stockInUnit({ quantity: "0.00001", unit: "lb" }, "kg", units)).toBe("0.000004535923");
  expect(stockInUnit({ quantity: "1", unit: "lb" }, "L", units)).toBeNull();
});
