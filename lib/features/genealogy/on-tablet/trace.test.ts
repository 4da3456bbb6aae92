import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { predictMerge, predictSplit } from "../../handling/predict";
import { predictBegin, predictEnd } from "../../runs/predict";
import { traceOnTablet } from "./trace";

let plant;
beforeAll(async () => void (plant = await testPlant()));
afterAll(() => plant.close());

test("a tablet traces through its own unsent work, as the server later does", async () => {
  await plant.apply("material.define", { code: "M", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Line" });
  const slots = ["input", "output"].map((role) => ({ name: role, role, material: "M" }));
  await plant.apply("operation.define", {
    code: "Mix",
    name: "Mix",
    equipment: ["Site/Line"],
    slots,
  });
  const received = {};
  for (const name of ["A", "B", "OTHER"]) {
    const input = { name, material: "M", quantity: "10", number: `N-${name}` };
    received[name] = { id: (await plant.apply("lot.receive", input)).id, name };
  }
  const tablet = await testTablet(plant, await plant.person("olga", "operator"));
  const [part, merged, made] = ["A1", "AB", "P"].map((name) => ({ id: randomUUID(), name }));
  const run = randomUUID();
  await tablet.record(predictSplit, { lot: received.A, into: [{ ...part, quantity: "4" }] });
  await tablet.record(predictMerge, { ...merged, lots: [part, received.B] });
  await tablet.record(predictBegin, { run, operation: "Mix", equipment: "Site/Line" });
  await tablet.record(predictEnd, {
    run,
    inputs: [{ slot: "input", lot: { id: merged.id }, quantity: "14" }],
    outputs: [{ slot: "output", ...made, quantity: "13" }],
  });

  const trace = async (...lot) =>
    traceOnTablet(tablet.view, await tablet.storage.outbox.toArray(), { lot });
  const names = ({ tables }) => tables.lots.rows.map(({ name }) => name).sort();
  async function expectBothWays() {
    expect(names((await trace("n-a")).view)).toEqual(["A", "A1", "AB", "P"]);
    expect(names((await trace("P")).view)).toEqual(["A", "A1", "AB", "B", "P"]);
  }
  await expectBothWays();
  expect(await trace("nope")).toEqual({ unknown: ["nope"] });
  await tablet.sync();
  await expectBothWays();
  expect(names(await plant.get("/api/trace/view?lot=P"))).toEqual(["A", "A1", "AB", "B", "P"]);
});
