import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { lotNamed } from "../lots/predict";
import { drawnLots } from "../lots/predict-draws";
import { lotTable } from "../lots/replica";
import { predictors } from "../tablet";

let plant;
let operator;
let tablet;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  await plant.apply("material.define", { code: "salt", unit: "kg" });
  await plant.apply("material.define", { code: "sand", unit: "kg" });
  await plant.apply("material.define", { code: "bolt", unit: "ea" });
  for (const path of ["Site/Store", "Site/Dock"]) await plant.apply("equipment.define", { path });
  tablet = await testTablet(plant, operator);
});
afterAll(() => plant.close());

const record = (type, input) =>
  tablet.record(
    predictors.find((each) => each.type === type),
    input,
  );
// Counted ids keep the tablet's order of lots, and so the whole run, the same each time.
let made = 0;
const fresh = () => ({
  id: `00000000-0000-4000-8000-${String(++made).padStart(12, "0")}`,
  name: `L${made}`,
});
const shown = async (name) => (await lotNamed(tablet.view, name))?.quantity;
const reason = "Test";

/** An empty container's unit depends on emptied lots, which a tablet does not keep. */
async function snapshot() {
  return (await tablet.view.all(lotTable)).map(({ pending, createdAt, ...lot }) =>
    lot.isContainer && lot.quantity === "0" ? { ...lot, unit: null } : lot,
  );
}

async function syncAndCompare() {
  const predicted = await snapshot();
  await tablet.sync();
  const entries = await tablet.storage.outbox.toArray();
  expect(entries.filter(({ state }) => state !== "done")).toEqual([]);
  const actual = await snapshot();
  // A hold on a container also brings back the emptied lots in it.
  const isKnown = (lot) => lot.quantity !== "0" || predicted.some(({ id }) => id === lot.id);
  expect(actual.filter((lot) => lot.isContainer || isKnown(lot))).toEqual(predicted);
}

const jobs = {
  "lot.move": ({ a, b, location }) => ({ lots: [a, b], location }),
  "lot.associate": ({ box, a }) => ({ parent: box, children: [a] }),
  "lot.disassociate": ({ box, inside }) => ({ parent: box, children: [inside] }),
  "lot.split": ({ a, quantity, location }) => ({
    lot: a,
    into: [
      { ...fresh(), quantity },
      { ...fresh(), quantity: "0.7" },
    ],
    location,
  }),
  "lot.merge": ({ a, b }) => ({ ...fresh(), lots: [a, b] }),
  "lot.adjust": ({ a, quantity }) => ({ lot: a, quantity, reason }),
  "lot.scrap": ({ a, quantity, all }) => ({ lot: a, quantity: all ?? quantity, reason }),
  "lot.hold": ({ a }) => ({ lots: [a], reason }),
  "lot.ship": ({ a, quantity, all }) => ({
    lines: [{ lot: a, ...(!all && { quantity }) }],
    customer: "Shop",
  }),
};

const step = fc.record({
  type: fc.constantFrom(...Object.keys(jobs), "lot.associate", "lot.associate"),
  picks: fc.tuple(fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999))),
  quantity: fc.integer({ min: 1, max: 2500 }).map((cents) => (cents / 100).toFixed(2)),
  takesAll: fc.boolean(),
  location: fc.constantFrom("Site/Store", "Site/Dock"),
  undoes: fc.constantFrom(false, false, false, true),
});

async function stockUp() {
  const receipts = [
    { material: "salt", quantity: "30", supplier: "Mine", expires: "2131-01-01" },
    { material: "salt", quantity: "21", supplier: "Mine", secondQuantity: "10", secondUnit: "ea" },
    {
      material: "salt",
      quantity: "9",
      secondQuantity: "7",
      secondUnit: "ea",
      expires: "2130-01-01",
    },
    { material: "sand", quantity: "40", location: "Site/Store" },
  ];
  for (const receipt of receipts) await record("lot.receive", { ...fresh(), ...receipt });
  await record("lot.start", fresh());
  await record("lot.start", { ...fresh(), location: "Site/Dock", level: "Pallet" });
  await record("lot.start", { ...fresh(), material: "salt", quantity: "12" });
  await syncAndCompare();
  const children = { count: 3, pattern: "{parent}-#", quantity: "2" };
  await plant.apply("lot.start", { ...fresh(), material: "salt", children });
  await tablet.sync();
}

test("a tablet predicts what the server then does to lots, refusals and undo included", async () => {
  const applied = new Set();
  const refusals = new Set();
  const steps = fc.array(step, { minLength: 20, maxLength: 30 });
  const property = fc.asyncProperty(steps, async (sequence) => {
    await stockUp();
    for (const { type, picks, takesAll, undoes, ...given } of sequence) {
      const lots = await snapshot();
      if (lots.length < 2) break;
      const pick = (from, at) => from[picks[at] % from.length] ?? lots[0];
      const a = pick(lots, 0);
      const b = pick(
        lots.filter((lot) => lot !== a),
        1,
      );
      const box = pick(
        lots.filter((lot) => lot.isContainer),
        2,
      );
      const inside = pick(
        lots.filter((lot) => lot.parentId === box.id),
        0,
      );
      const all = takesAll && a.quantity !== "0" ? a.quantity : undefined;
      const input = jobs[type]({
        ...given,
        all,
        a: a.name,
        b: b.name,
        box: box.name,
        inside: inside.name,
      });

      const before = await snapshot();
      const { id, refusal } = await record(type, input);
      if (refusal) {
        expect((await operator.refused(type, input)).code, type).toBe(refusal.code);
        refusals.add(refusal.code);
        continue;
      }
      applied.add(type);
      if (undoes) {
        await record("command.reverse", { command: id, reason });
        expect(await snapshot()).toEqual(before);
      }
      await syncAndCompare();
    }
    const left = (await snapshot()).filter(({ parent }) => !parent).map(({ name }) => name);
    if (left.length > 0) await plant.apply("lot.terminate", { lots: left, reason });
    await tablet.sync();
  });
  await fc.assert(property, { seed: 11, numRuns: 6, endOnFailure: true });
  expect([...applied].sort()).toEqual(Object.keys(jobs).sort());
  expect(refusals.size).toBeGreaterThan(4);
}, 120_000);

test("a return adds to a lot that is here, and waits for the server with one that has gone", async () => {
  await record("lot.receive", { ...fresh(), name: "R", material: "salt", quantity: "10" });
  await record("lot.ship", { lines: [{ lot: "R", quantity: "4" }], customer: "Shop" });
  await record("lot.return", { lot: "R", quantity: "1", reason });
  expect(await shown("R")).toBe("7");
  await syncAndCompare();
  await record("lot.ship", { lines: [{ lot: "R" }], customer: "Shop" });
  await record("lot.return", { lot: "R", quantity: "2", reason });
  expect(await shown("R")).toBeUndefined();
  await tablet.sync();
  expect(await shown("R")).toBe("2");
});

test("undoing what the server already has shows after the next sync", async () => {
  const { id } = await record("lot.receive", {
    ...fresh(),
    name: "U",
    material: "salt",
    quantity: "5",
  });
  await tablet.sync();
  await record("command.reverse", { command: id, reason });
  expect(await shown("U")).toBe("5");
  await tablet.sync();
  expect(await shown("U")).toBeUndefined();
});

test("a container's total follows a draw from inside it, and is blank once units mix", async () => {
  await record("lot.start", { ...fresh(), name: "BOX" });
  await record("lot.receive", { ...fresh(), name: "S", material: "salt", quantity: "5" });
  await record("lot.receive", { ...fresh(), name: "B", material: "bolt", quantity: "3" });
  await record("lot.associate", { parent: "BOX", children: ["S"] });
  const drawn = await drawnLots(tablet.view, [
    { lot: await lotNamed(tablet.view, "S"), quantity: "2" },
  ]);
  expect(drawn.map(({ name, quantity }) => `${name} ${quantity}`)).toEqual(["S 3", "BOX 3"]);
  await record("lot.associate", { parent: "BOX", children: ["B"] });
  expect(await shown("BOX")).toBeNull();
  await syncAndCompare();
});
