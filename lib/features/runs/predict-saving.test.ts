import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { lotTable } from "../lots/replica";
import { predictBegin, predictEnd, predictUpdate } from "./predict";
import { runTable } from "./replica";

let plant;
let operator;
let tablet;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  await plant.apply("material.define", { code: "mix", unit: "kg", shelfLifeDays: 30 });
  await plant.apply("material.define", { code: "unit", unit: "ea" });
  await plant.apply("equipment.define", { path: "Site/Area/Line", capacity: 1000 });
  await plant.apply("operation.define", {
    code: "work",
    name: "Work",
    equipment: ["Line"],
    steps: [{ name: "One" }, { name: "Two" }],
    slots: [
      { name: "In", role: "input", material: "mix", unit: "lb" },
      { name: "Good", role: "output", material: "mix", optional: true },
      { name: "Sample", role: "output", material: "mix", finalStatus: "hold", optional: true },
      { name: "Waste", role: "output", material: "mix", kind: "scrap", optional: true },
      { name: "Units", role: "output", material: "unit", source: "sublots", optional: true },
    ],
  });
  tablet = await testTablet(plant, operator);
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

const rarely = fc.nat(4).map((roll) => roll === 4);
const amount = (most) =>
  fc.integer({ min: 1, max: most * 10 }).map((tenths) => String(tenths / 10));
const save = fc.record({
  inputs: fc.array(
    fc.record({
      pick: fc.nat(2),
      quantity: amount(50),
      use: fc.constantFrom(1, 1, 2),
      closed: rarely,
      removed: rarely,
    }),
    { maxLength: 2 },
  ),
  outputs: fc.uniqueArray(
    fc.record({
      slot: fc.constantFrom("Good", "Sample", "Waste", "Units"),
      pick: fc.nat(1),
      quantity: amount(9),
      count: fc.nat(3),
      isRework: fc.boolean(),
      closed: rarely,
    }),
    { maxLength: 3, selector: ({ slot }) => slot },
  ),
  steps: fc.array(
    fc.record({ name: fc.constantFrom("One", "Two"), state: fc.constantFrom("begun", "ended") }),
    { maxLength: 1 },
  ),
});

async function snapshot(run) {
  const lots = (await tablet.view.all(lotTable)).map(({ pending, createdAt, ...lot }) => lot);
  const { uses, steps, status } = await tablet.view.get(runTable, run);
  const untimed = ({ beganAt, endedAt, ...rest }) => ({ ...rest, isEnded: endedAt !== null });
  return { lots, status, uses: uses.map(untimed), steps: steps.map(untimed) };
}

test("a tablet predicts each Update and End as the server then applies or refuses it", async () => {
  const tally = { applied: 0, refused: 0 };
  const property = fc.asyncProperty(
    fc.array(save, { minLength: 5, maxLength: 7 }),
    async (saves) => {
      const run = randomUUID();
      const known = new Map();
      const lot = (key) =>
        known.get(key) ?? known.set(key, { id: randomUUID(), name: `${run}-${key}` }).get(key);
      for (const pick of [0, 1, 2]) {
        await plant.apply("lot.receive", {
          ...lot(pick),
          material: "mix",
          quantity: "20",
          expires: pick === 0 ? "2099-01-01" : "2001-01-01",
        });
      }
      await tablet.sync();
      await tablet.record(predictBegin, { run, operation: "work", equipment: "Line" });
      await tablet.sync();

      for (const [index, { inputs, outputs, steps }] of saves.entries()) {
        const predictor = index === saves.length - 1 ? predictEnd : predictUpdate;
        const input = {
          run,
          steps,
          inputs: inputs.map(({ pick, ...line }) => ({ ...line, slot: "In", lot: lot(pick) })),
          outputs: outputs.map(({ slot, pick, quantity, count, closed, isRework }) => {
            if (isRework && ["Good", "Sample"].includes(slot)) {
              return { ...lot(slot === "Good" ? pick : 2), slot, closed, quantity, rework: true };
            }
            const serials = Array.from({ length: count }, (_, each) =>
              lot(`serial${pick}-${each}`),
            );
            return {
              ...lot(slot + pick),
              slot,
              closed,
              ...(slot === "Units" ? { serials } : { quantity }),
            };
          }),
        };
        const { refusal } = await tablet.record(predictor, input);
        tally[refusal ? "refused" : "applied"]++;
        if (refusal) {
          expect((await operator.refused(predictor.type, input)).code).toBe(refusal.code);
          continue;
        }
        const predicted = await snapshot(run);
        await tablet.sync();
        expect((await tablet.states()).filter((state) => state !== "done")).toEqual([]);
        expect(await snapshot(run)).toEqual(predicted);
      }
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 12, endOnFailure: true });
  expect(Math.min(tally.applied, tally.refused)).toBeGreaterThan(8);
});

test("rework goes into a lot that the run emptied, and never as scrap", async () => {
  const [base, serial, run] = [{ name: "BASE" }, { name: "S-1" }, {}].map((each) => ({
    ...each,
    id: randomUUID(),
  }));
  await plant.apply("lot.receive", { ...base, material: "mix", quantity: "0.45359237" });
  await tablet.sync();
  await tablet.record(predictBegin, { run: run.id, operation: "work", equipment: "Line" });
  const saving = (inputs, output) => ({ run: run.id, inputs, outputs: [output] });
  const units = { slot: "Units", id: randomUUID(), name: "TRAY", serials: [serial] };
  await tablet.record(predictUpdate, saving([{ slot: "In", lot: base, quantity: "1" }], units));
  await tablet.sync();
  expect((await tablet.view.get(lotTable, serial.id)).isSerial).toBe(true);

  const rework = (slot, lot) => saving([], { slot, ...lot, quantity: "0.4", rework: true });
  for (const [input, code] of [
    [rework("Waste", base), "lot.rework-refused"],
    [rework("Good", { id: randomUUID(), name: "NOWHERE" }), "lot.not-here"],
  ]) {
    expect((await tablet.record(predictUpdate, input)).refusal.code).toBe(code);
  }
  await tablet.record(predictEnd, rework("Good", base));
  const expected = { quantity: "0.4", status: "complete" };
  expect(await tablet.view.get(lotTable, base.id)).toMatchObject({ ...expected, pending: true });
  await tablet.sync();
  expect(await tablet.view.get(lotTable, base.id)).toMatchObject(expected);
});
