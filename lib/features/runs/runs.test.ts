import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectLedgerToBalance, productionData } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["flour", "water", "dough"]) {
    await plant.apply("material.define", { code, unit: "kg" });
  }
  for (const path of ["Site/Bakery/Mixer", "Site/Bakery/Oven", "Site/Store/Silo"]) {
    await plant.apply("equipment.define", { path });
  }
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

const receive = (name, quantity, more = {}) =>
  plant.apply("lot.receive", { name, material: "flour", quantity, ...more });
const dough = (name, quantity = "1", more = {}) => ({ name, material: "dough", quantity, ...more });

describe("run.record", () => {
  test("moves stock from inputs to outputs, and scrap ends as scrapped", async () => {
    await receive("F1", "100");
    await plant.apply("run.record", {
      inputs: [{ lot: "f1", quantity: "80" }],
      outputs: [dough("D1", "77.5"), dough("S1", "2500", { unit: "g", kind: "scrap" })],
      operation: "Any name",
      equipment: "Mixer",
    });
    expect(await plant.lot("F1")).toMatchObject({ quantity: "20", status: "complete" });
    expect(await plant.lot("D1")).toMatchObject({
      quantity: "77.5",
      location: "Site/Bakery/Mixer",
    });
    expect(await plant.lot("S1")).toMatchObject({ quantity: "2.5", status: "scrapped" });
    const error = await plant.refused("run.record", {
      inputs: [{ lot: "S1", quantity: "1" }],
      outputs: [],
    });
    expect(error.code).toBe("lot.closed");
  });

  test("ten issues of 100 lb empty a receipt of 1,000 lb exactly", async () => {
    const { id } = await receive("LB", "1000", { unit: "lb" });
    expect((await plant.lot("LB")).quantity).toBe("453.59237");
    for (let issue = 0; issue < 10; issue++) {
      await plant.apply("run.record", {
        inputs: [{ lot: { id }, quantity: "100", unit: "lb" }],
        outputs: [dough(`LB-${issue}`)],
      });
    }
    expect((await plant.lot("LB")).quantity).toBe("0");
    const entered = await plant.sql(
      "select entered_quantity || ' ' || entered_unit as text from movements where lot_id = $1 order by command_seq",
      [id],
    );
    expect(entered.map(({ text }) => text)).toEqual(["1000 lb", ...Array(10).fill("100 lb")]);
  });

  test("a second quantity leaves in proportion and ends at zero", async () => {
    await plant.apply("material.define", { code: "bar", unit: "ea" });
    await receive("BARS", "3", { material: "bar", secondQuantity: "110", secondUnit: "kg" });
    const take = (...quantities) =>
      plant.apply("run.record", {
        inputs: quantities.map((quantity) => ({ lot: "BARS", quantity })),
        outputs: [],
      });
    await take("1");
    expect((await plant.lot("BARS")).secondQuantity).toBe("73.333333333333");
    await take("1", "1");
    expect(await plant.lot("BARS")).toMatchObject({ quantity: "0", secondQuantity: "0" });
  });

  test("rework adds to a lot and keeps the earlier expiry", async () => {
    await receive("RW", "10", { expires: "2130-06-01" });
    const rework = (expires) => ({
      inputs: [{ lot: "RW", quantity: "2" }],
      outputs: [{ name: "rw", material: "flour", quantity: "3", rework: true, expires }],
    });
    await plant.apply("run.record", rework("2131-01-01"));
    expect(await plant.lot("RW")).toMatchObject({ quantity: "11", expires: "2130-06-01" });
    await plant.apply("run.record", rework("2130-01-01"));
    expect(await plant.lot("RW")).toMatchObject({ quantity: "12", expires: "2130-01-01" });
  });

  describe("refuses, names the cause and writes nothing", () => {
    beforeAll(() => receive("Éclair 7", "4"));
    const use = (quantity, more = {}) => ({ lot: "éCLAIR 7", quantity, ...more });
    test.each([
      ["lot.short", "Éclair 7 holds 4 kg, 6 kg needed", { inputs: [use("3"), use("3")] }],
      ["lot.unknown", "no lot Nope", { inputs: [{ lot: "Nope", quantity: "1" }] }],
      ["unit.mismatch", "L cannot be converted", { inputs: [use("1", { unit: "L" })] }],
      ["unit.unknown", "no unit “KG”", { inputs: [use("1", { unit: "KG" })] }],
      ["lot.name-taken", "ÉCLAIR 7 is already taken", { outputs: [dough("ÉCLAIR 7")] }],
      ["lot.name-taken", "twin is already taken", { outputs: [dough("Twin"), dough("twin")] }],
      ["material.unknown", "no material ink", { outputs: [dough("X", "1", { material: "ink" })] }],
      ["lot.unknown", "no lot X", { outputs: [dough("X", "1", { rework: true })] }],
      ["lot.rework-material", "not dough", { outputs: [dough("Éclair 7", "1", { rework: true })] }],
      ["equipment.unknown", "no equipment Site/Gone", { equipment: "Site/Gone" }],
      ["equipment.no-runs", "Site/Bakery is none", { equipment: "Site/Bakery" }],
      ["input.invalid", "inputs[0].quantity: expected a decimal", { inputs: [use(1.5)] }],
      ["input.invalid", "not negative", { inputs: [use("-1")] }],
      ["input.invalid", "Y is not an output", { inputs: [use("1", { into: "Y" })] }],
      ["input.invalid", "control characters", { outputs: [dough("a\u0000b")] }],
      ["input.invalid", "“qty”", { inputs: [use("1", { qty: "1" })] }],
    ])("%s: %s", async (code, words, change) => {
      const before = await productionData(plant);
      const run = { inputs: [use("1")], outputs: [dough("Fresh")], ...change };
      const error = await plant.refused("run.record", run);
      expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
      expect(await productionData(plant)).toEqual(before);
    });
  });

  test("of two connections that take all of a lot or one name, exactly one wins", async () => {
    for (let round = 0; round < 10; round++) {
      await receive(`RACE-${round}`, "5");
      const takeAll = (side) =>
        plant.send("run.record", {
          inputs: [{ lot: `RACE-${round}`, quantity: "5" }],
          outputs: [dough(`RACE-${round}-${side}`)],
        });
      const create = () => plant.send("lot.receive", dough(`SERIAL-${round}`));
      const results = await Promise.all([takeAll("a"), takeAll("b"), create(), create()]);
      const codes = results.map(({ error }) => error?.code ?? "applied");
      expect(codes.slice(0, 2).sort()).toEqual(["applied", "lot.short"]);
      expect(codes.slice(2).sort()).toEqual(["applied", "lot.name-taken"]);
    }
  });
});

describe("a station's run", () => {
  const mix = (flour) => ({
    code: "mix",
    name: "Mix",
    equipment: ["Site/Bakery/Mixer"],
    slots: [
      { name: "Flour", role: "input", material: "flour", location: "Site/Store", ...flour },
      { name: "Water", role: "input", material: "water", unit: "g", optional: true },
      { name: "Dough", role: "output", material: "dough", source: "link", linked: ["Flour"] },
    ],
  });
  const begin = (run, more = {}) => ({ run, operation: "MIX", equipment: "Mixer", ...more });
  const end = (run, name, { lot = "SILO", flour = "8", made = flour, slot = "Flour" } = {}) => ({
    run,
    inputs: [{ slot, lot, quantity: flour }],
    outputs: [{ slot: "Dough", name, quantity: made }],
  });

  beforeAll(async () => {
    await plant.apply("operation.define", mix());
    await receive("SILO", "100", { location: "Site/Store/Silo" });
    await receive("LOOSE", "100");
    await receive("WATER", "100", { material: "water", location: "Silo" });
  });

  test("keeps the version that it began with, and holds its equipment until it ends", async () => {
    const run = randomUUID();
    expect(await plant.apply("run.begin", begin(run))).toMatchObject({ version: 1 });
    await plant.apply("operation.define", mix({ source: "fixed", quantity: "50" }));
    expect((await plant.refused("run.begin", begin(randomUUID()))).code).toBe("equipment.busy");

    await plant.apply("run.end", end(run, "V1"));
    expect((await plant.lot("SILO")).quantity).toBe("92");
    expect((await plant.refused("run.end", end(run, "V1b"))).code).toBe("run.not-open");

    const next = randomUUID();
    expect(await plant.apply("run.begin", begin(next))).toMatchObject({ version: 2 });
    const error = await plant.refused("run.end", end(next, "V2"));
    expect(error.message).toBe("Flour must come to 50 kg, not 8 kg.");
    await plant.apply("run.cancel", { run: next });
  });

  test("refuses what does not fit the operation", async () => {
    const run = randomUUID();
    const codeOf = async (type, input) => (await plant.refused(type, input)).code;
    expect(await codeOf("run.begin", begin(run, { equipment: "Oven" }))).toBe(
      "operation.wrong-equipment",
    );
    expect(await codeOf("run.begin", begin(run, { version: 9 }))).toBe("operation.unknown");
    expect(await codeOf("run.end", end(run, "N"))).toBe("run.unknown");

    await plant.apply("run.begin", begin(run, { version: 1 }));
    expect(await codeOf("run.end", end(run, "N", { slot: "Salt" }))).toBe("slot.unknown");
    expect(await codeOf("run.end", { ...end(run, "N"), outputs: [] })).toBe("slot.missing");
    expect(await codeOf("run.end", end(run, "N", { made: "7" }))).toBe("slot.quantity");
    expect(await codeOf("run.end", end(run, "N", { lot: "WATER" }))).toBe("slot.wrong-material");
    expect(await codeOf("run.end", end(run, "N", { lot: "LOOSE" }))).toBe("slot.wrong-location");
    await plant.apply("run.end", end(run, "N"));
  });
});

test("shipping part of a lot leaves the rest, and shipping the rest closes it", async () => {
  await receive("SHIP", "10");
  await plant.apply("lot.ship", { lines: [{ lot: "SHIP", quantity: "4" }], customer: "X" });
  expect(await plant.lot("SHIP")).toMatchObject({ quantity: "6", status: "complete" });
  await plant.apply("lot.ship", { lines: [{ lot: "SHIP" }], customer: "Y" });
  expect(await plant.lot("SHIP")).toMatchObject({ quantity: "0", status: "shipped" });
  const again = await plant.refused("lot.ship", { lines: [{ lot: "SHIP" }], customer: "Y" });
  expect(again.code).toBe("lot.empty");
});
