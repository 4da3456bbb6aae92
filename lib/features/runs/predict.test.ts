import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { lotNamed, predictReceive } from "../lots/predict";
import { lotTable } from "../lots/replica";
import { predictBegin, predictEnd } from "./predict";

let plant;
let operator;
let tablet;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  await plant.apply("material.define", { code: "mix", unit: "kg", shelfLifeDays: 30 });
  await plant.apply("material.define", { code: "oil", unit: "L" });
  await plant.apply("equipment.define", { path: "Site/Area/Line", capacity: 1000 });
  await plant.apply("operation.define", {
    code: "work",
    name: "Work",
    equipment: ["Line"],
    slots: [
      { name: "Kilos", role: "input", material: "mix" },
      { name: "Pounds", role: "input", material: "mix", unit: "lb", optional: true },
      { name: "Out", role: "output", material: "mix", unit: "oz" },
      { name: "Waste", role: "output", material: "mix", kind: "scrap", optional: true },
    ],
  });
  tablet = await testTablet(plant, operator);
});
afterAll(() => plant.close());

const amount = (most) =>
  fc.integer({ min: 1, max: most * 100 }).map((cents) => (cents / 100).toFixed(2));
const receive = fc.record({
  material: fc.constantFrom("mix", "mix", "MIX", "oil"),
  quantity: amount(60),
  unit: fc.constantFrom(undefined, undefined, "lb"),
  second: fc.option(amount(50)),
});
const run = fc.record({
  draws: fc.array(fc.tuple(fc.constantFrom("Kilos", "Kilos", "Pounds"), fc.nat(), amount(12)), {
    minLength: 1,
    maxLength: 3,
  }),
  made: amount(900),
  waste: fc.option(amount(2)),
});

test("a tablet predicts what the server then does, refusals included", async () => {
  const tally = { applied: 0, refused: 0 };
  const snapshot = async () =>
    (await tablet.view.all(lotTable)).map(({ pending, createdAt, expires, ...lot }) => ({
      ...lot,
      hasExpiry: expires !== null,
    }));

  async function syncAndCompare() {
    const predicted = await snapshot();
    await tablet.sync();
    expect(await snapshot()).toEqual(predicted);
    expect((await tablet.states()).filter((state) => state !== "done")).toEqual([]);
  }

  async function attempt(predictor, input) {
    const { refusal } = await tablet.record(predictor, input);
    tally[refusal ? "refused" : "applied"]++;
    if (!refusal) return true;
    await syncAndCompare();
    expect((await operator.refused(predictor.type, input)).code).toBe(refusal.code);
    return false;
  }

  const steps = fc.array(fc.oneof(receive, run, run), { minLength: 8, maxLength: 16 });
  const property = fc.asyncProperty(steps, async (sequence) => {
    const names = [];
    const fresh = () => ({ id: randomUUID(), name: `L-${randomUUID()}` });
    for (const { draws, made, waste, second, ...receipt } of sequence) {
      const lot = fresh();
      const stocked = [];
      for (const name of names)
        stocked.push(...[await lotNamed(tablet.view, name)].filter(Boolean));
      if (!draws) {
        const seconds = second && { secondQuantity: second, secondUnit: "ea" };
        if (await attempt(predictReceive, { ...lot, ...receipt, ...seconds })) names.push(lot.name);
      } else if (stocked.length > 0) {
        const id = randomUUID();
        await attempt(predictBegin, { run: id, operation: "work", equipment: "Line" });
        const inputs = draws.map(([slot, pick, quantity]) => {
          return { slot, lot: { id: stocked[pick % stocked.length].id }, quantity };
        });
        const outputs = [{ ...lot, slot: "Out", quantity: made }];
        if (waste) outputs.push({ ...fresh(), slot: "Waste", quantity: waste });
        if (await attempt(predictEnd, { run: id, inputs, outputs })) names.push(lot.name);
      }
    }
    await syncAndCompare();
  });
  await fc.assert(property, { seed: 7, numRuns: 15, endOnFailure: true });
  expect(Math.min(tally.applied, tally.refused)).toBeGreaterThan(20);
});
