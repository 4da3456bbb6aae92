import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { predictBegin, predictEnd } from "../runs/predict";

const machine = {
  name: "Incoming",
  materials: ["MILK"],
  initial: "Quarantine",
  statuses: [
    { name: "Quarantine", colour: "amber", blocks: ["consumption", "shipping"] },
    { name: "Factory use", blocks: ["shipping"] },
    { name: "Released", colour: "green", outcome: "accepted" },
  ],
  transitions: [
    { verb: "Pass", from: "Quarantine", to: "Factory use" },
    { verb: "Pass", from: "Factory use", to: "Released" },
  ],
};

let plant;
beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["milk", "salt"]) await plant.apply("material.define", { code, unit: "kg" });
  await plant.apply("status.define", machine);
});
afterAll(() => plant.close());

const receive = (name, material = "milk") =>
  plant.apply("lot.receive", { name, material, quantity: "10" });
const consume = (lot) =>
  plant.send("run.record", { inputs: [{ lot, quantity: "1" }], outputs: [] });
const ship = (lot) => plant.send("lot.ship", { lines: [{ lot, quantity: "1" }], customer: "X" });

test("a status blocks what it says, moves only along transitions, and passes to split parts", async () => {
  await receive("M1");
  expect((await consume("M1")).message).toBe(
    "M1 is Quarantine, and cannot be consumed in that status.",
  );
  await plant.apply("status.change", { lots: ["M1"], verb: "pass" });
  await plant.apply("lot.split", { lot: "M1", into: [{ name: "M1a", quantity: "5" }] });
  expect((await consume("M1a")).status).toBe("applied");
  expect((await ship("M1a")).error.code).toBe("status.blocked");
  await plant.apply("status.change", { lots: ["M1a"], verb: "Pass" });
  expect((await ship("M1a")).status).toBe("applied");
  expect((await plant.refused("status.change", { lots: ["M1a"], verb: "Pass" })).code).toBe(
    "status.no-transition",
  );

  await receive("S1", "salt");
  expect((await consume("S1")).status).toBe("applied");
  expect((await plant.refused("status.change", { lots: ["S1"], verb: "Pass" })).code).toBe(
    "status.no-machine",
  );
});

test("forcing needs its own right, is logged as forced, and lifts no hold", async () => {
  await receive("M2");
  await plant.apply("lot.hold", { lots: ["M2"], reason: "Smell" });
  const force = { lots: ["M2"], status: "released", reason: "Lab result by phone" };
  expect((await (await plant.as("supervisor")).refused("status.force", force)).code).toBe(
    "forbidden",
  );
  await (await plant.as("quality")).apply("status.force", force);
  expect(await plant.get("/api/lot-state?lot=m2")).toMatchObject({
    state: { status: "Released" },
    history: [
      { from: "Quarantine", to: "Released", forced: true, reason: force.reason, who: "quality" },
    ],
  });
  expect((await consume("M2")).error.code).toBe("lot.on-hold");
});

test("a status in use cannot go, and a material follows one machine", async () => {
  const fewer = { ...machine, statuses: machine.statuses.slice(0, 1), transitions: [] };
  expect((await plant.refused("status.define", fewer)).code).toBe("status.in-use");
  expect((await plant.refused("status.define", { ...machine, name: "Other" })).code).toBe(
    "status.material-taken",
  );
});

test("a tablet refuses a blocked lot by itself", async () => {
  await plant.apply("equipment.define", { path: "Site/Area/Vat" });
  const slots = [{ name: "Milk", role: "input", material: "milk" }];
  await plant.apply("operation.define", { code: "warm", name: "Warm", equipment: ["Vat"], slots });
  const { id } = await receive("M3");
  const tablet = await testTablet(plant, await plant.person("operator", "operator"));
  const run = randomUUID();
  await tablet.record(predictBegin, { run, operation: "warm", equipment: "Vat" });
  const end = { run, inputs: [{ slot: "Milk", lot: { id }, quantity: "10" }], outputs: [] };
  expect((await tablet.record(predictEnd, end)).refusal.code).toBe("status.blocked");

  await plant.apply("status.change", { lots: ["M3"], verb: "Pass" });
  await tablet.sync();
  expect(await tablet.record(predictEnd, end)).toHaveProperty("id");
});
