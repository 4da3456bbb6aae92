import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectLedgerToBalance, productionData } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";

let plant;
const reason = "Misread the scale";
const slot = (name, role, more = {}) => ({ name, role, material: name, ...more });
const operations = {
  Mix: [
    slot("flour", "input"),
    slot("water", "input"),
    slot("dough", "output", { source: "combine", linked: ["flour", "water"] }),
  ],
  Cut: [
    slot("dough", "input"),
    ...Object.entries({ good: "product", trim: "by-product", waste: "scrap" }).map(([name, kind]) =>
      slot(name, "output", { source: "split", linked: ["dough"], kind }),
    ),
  ],
  Pack: [slot("good", "input"), slot("pack", "output", { source: "link", linked: ["good"] })],
};

beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["flour", "water", "dough", "good", "trim", "waste", "pack"]) {
    await plant.apply("material.define", { code, unit: "kg" });
  }
  for (const code of ["part", "unit"]) await plant.apply("material.define", { code, unit: "ea" });
  await plant.apply("equipment.define", { path: "Site/Line" });
  const equipment = ["Site/Line"];
  for (const [code, slots] of Object.entries(operations)) {
    await plant.apply("operation.define", { code, name: code, equipment, slots });
  }
  const signOff = { role: "supervisor", meaning: "Verified" };
  const slots = operations.Pack;
  await plant.apply("operation.define", {
    code: "Check",
    name: "Check",
    equipment,
    slots,
    signOff,
  });
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

const receive = (name, material, quantity, more) =>
  plant.apply("lot.receive", { name, material, quantity, ...more });
const stock = async (...names) =>
  Promise.all(names.map(async (name) => (await plant.lot(name)).quantity));
const trace = async (lot, direction) =>
  (await plant.get(`/api/trace?lot=${lot}&direction=${direction}`)).lots
    .map(({ name }) => name)
    .sort();
const lines = (amounts = {}) =>
  Object.entries(amounts).map(([lot, quantity]) => ({ lot, quantity }));
const correction = (run, inputs, outputs) => ({
  run,
  reason,
  inputs: lines(inputs),
  outputs: lines(outputs),
});
const correct = (...given) => plant.apply("run.correct", correction(...given));
const refusal = (...given) => plant.refused("run.correct", correction(...given));

/** Each line is `[slot, lot, quantity]`. */
async function perform(operation, inputs, outputs, endId) {
  const run = randomUUID();
  await plant.apply("run.begin", { run, operation, equipment: "Site/Line" });
  const end = {
    run,
    inputs: inputs.map(([slot, lot, quantity]) => ({ slot, lot, quantity })),
    outputs: outputs.map(([slot, name, quantity]) => ({ slot, name, quantity })),
  };
  await plant.apply("run.end", end, endId);
  return run;
}

async function mix(n) {
  await receive(`F${n}`, "flour", "100");
  await receive(`W${n}`, "water", "60");
  const inputs = [
    ["flour", `F${n}`, "80"],
    ["water", `W${n}`, "50"],
  ];
  return perform("Mix", inputs, [["dough", `D${n}`, "130"]]);
}

describe("mixing, cutting and packing", () => {
  let mixing, cutting, packing;
  beforeAll(async () => {
    mixing = await mix(1);
    const shares = [
      ["good", "G1", "120"],
      ["trim", "T1", "7.5"],
      ["waste", "S1", "2.5"],
    ];
    cutting = await perform("Cut", [["dough", "D1", "130"]], shares);
    packing = await perform("Pack", [["good", "G1", "100"]], [["pack", "P1", "100"]]);
  });

  test("a corrected input carries its linked output, and the first values stay readable", async () => {
    await correct(packing, { G1: "98" });
    expect(await stock("G1", "P1")).toEqual(["22", "98"]);
    expect(await trace("P1", "backward")).toEqual(["D1", "F1", "G1", "W1"]);
    expect(await trace("F1", "forward")).toEqual(["D1", "G1", "P1", "S1", "T1"]);
    const { run } = await plant.get(`/api/runs/${packing}`);
    expect(run.lots.map(({ quantity }) => quantity)).toEqual(["98", "98"]);
    const { corrections } = await plant.get(`/api/runs/${packing}/corrections`);
    const changes = ["G1", "P1"].map((lot) => ({ lot, before: "100", after: "98" }));
    expect(corrections).toMatchObject([{ who: "admin", reason, changes }]);
    const ledger = await plant.sql(
      `select trim_scale(movement.quantity)::text as quantity from movements movement
      join lots on lots.id = lot_id where name = 'G1' order by movement.quantity`,
    );
    expect(ledger.map(({ quantity }) => quantity)).toEqual(["-100", "-98", "100", "120"]);
  });

  test("a split must still balance, and no stock goes below zero", async () => {
    const before = await productionData(plant);
    expect((await refusal(cutting, {}, { S1: "2" })).message).toMatch(/130 kg.*129.5 kg/);
    expect((await refusal(packing, {}, { P1: "97" })).code).toBe("correction.linked");
    expect((await refusal(mixing, { F1: "79" })).message).toMatch(/from D1.*1 kg short/);
    expect((await refusal(mixing, { F1: "101" })).message).toMatch(/from F1.*1 kg short/);
    expect((await refusal(mixing, { F1: "80.0" })).code).toBe("correction.no-change");
    expect((await refusal(mixing, { T1: "1" })).code).toBe("correction.no-slot");
    expect((await refusal(mixing, { D1: "1" })).code).toBe("correction.own-output");
    expect((await refusal(mixing, {}, { T1: "1" })).code).toBe("correction.not-an-output");
    expect((await refusal(mixing, { F1: "1", f1: "2" })).code).toBe("correction.repeated");
    expect((await refusal(randomUUID(), { F1: "1" })).code).toBe("run.not-found");
    expect(await productionData(plant)).toEqual(before);

    await correct(cutting, {}, { S1: "2", T1: "8" });
    expect(await plant.lot("S1")).toMatchObject({ quantity: "2", status: "scrapped" });
  });
});

test("the right lot takes the wrong one's place in the trace, and in a combined output", async () => {
  const run = await mix(2);
  await receive("F2b", "flour", "90");
  await correct(run, { F2: "0", F2b: "85" });
  expect(await stock("F2", "F2b", "D2")).toEqual(["100", "5", "135"]);
  expect(await trace("D2", "backward")).toEqual(["F2b", "W2"]);
  expect(await trace("F2", "forward")).toEqual([]);
});

test("after any corrections, stock is as if the last values had been recorded", async () => {
  const run = await mix(3);
  const amounts = [fc.integer({ min: 0, max: 100 }), fc.integer({ min: 0, max: 60 })];
  const property = fc.asyncProperty(...amounts, async (flour, water) => {
    await plant.send("run.correct", correction(run, { F3: `${flour}`, W3: `${water}` }));
    const expected = [100 - flour, 60 - water, flour + water];
    expect(await stock("F3", "W3", "D3")).toEqual(expected.map(String));
    expect(await trace("F3", "forward")).toEqual(flour > 0 ? ["D3"] : []);
  });
  await fc.assert(property, { seed: 38, numRuns: 15, examples: [[0, 0]] });
});

test("a lot that had all shipped is in stock again, and the run no longer reverses", async () => {
  await receive("G4", "good", "10");
  const command = randomUUID();
  const run = await perform("Pack", [["good", "G4", "6"]], [["pack", "P4", "6"]], command);
  await plant.apply("lot.ship", { lines: [{ lot: "G4" }], customer: "Shop" });
  const operator = await plant.as("operator");
  const refused = await operator.refused("run.correct", correction(run, { G4: "5" }));
  expect(refused.code).toBe("forbidden");
  await correct(run, { G4: "5" });
  expect(await plant.lot("G4")).toMatchObject({ quantity: "1", status: "complete" });

  await receive("G5", "good", "10");
  const other = randomUUID();
  const record = { inputs: lines({ G5: "4" }), outputs: [] };
  await correct((await plant.apply("run.record", record, other)).run, { G5: "3" });
  expect((await plant.refused("command.reverse", { command: other, reason })).code).toBe(
    "correction.stands",
  );
});

test("an approval is superseded, and the product waits for a new one", async () => {
  const supervisor = await plant.person("sam", "supervisor");
  await receive("G6", "good", "10");
  const run = await perform("Check", [["good", "G6", "6"]], [["pack", "P6", "6"]]);
  async function sign() {
    const { id } = (await plant.get(`/api/runs/${run}/sign-off`)).signOff;
    const { fingerprint } = await supervisor.get(`/api/signature-requests/${id}`);
    const target = { request: id, slot: 1, fingerprint };
    const login = { login: "sam", password: supervisor.password };
    const proven = await supervisor.request("POST", "/api/signature-proofs", {
      ...target,
      ...login,
    });
    await supervisor.apply("signature.sign", { ...target, proof: proven.body.proof });
  }
  const shipment = { lines: lines({ P6: "1" }), customer: "Shop" };

  await correct(run, { G6: "7" });
  await sign();
  await correct(run, { G6: "5" });
  expect((await plant.refused("lot.ship", shipment)).code).toBe("lot.awaiting-sign-off");
  const { corrections } = await plant.get(`/api/runs/${run}/corrections`);
  expect(corrections.map(({ superseded }) => superseded)).toMatchObject([
    [{ name: "Person sam", meaning: "Verified" }],
    [],
  ]);
  await sign();
  await plant.apply("lot.ship", shipment);
});

test("count and weight stay apart through a run and its corrections", async () => {
  await receive("bars", "part", "5", { secondQuantity: "110", secondUnit: "kg" });
  const { run } = await plant.apply("run.record", { inputs: lines({ bars: "5" }), outputs: [] });
  expect(await plant.lot("bars")).toMatchObject({ quantity: "0", secondQuantity: "0" });
  await correct(run, { bars: "3" });
  expect(await plant.lot("bars")).toMatchObject({ quantity: "2", secondQuantity: "44" });
  await correct(run, { bars: "5" });
  expect(await plant.lot("bars")).toMatchObject({ quantity: "0", secondQuantity: "0" });
});

test("a saved serial is renamed or removed, and its linked input follows", async () => {
  await plant.apply("operation.define", {
    code: "Assemble",
    name: "Assemble",
    equipment: ["Site/Line"],
    slots: [
      slot("part", "input", { source: "link", linked: ["unit"] }),
      slot("unit", "output", { source: "sublots" }),
    ],
  });
  await receive("B1", "part", "10");
  const run = randomUUID();
  await plant.apply("run.begin", { run, operation: "Assemble", equipment: "Site/Line" });
  const serials = ["SN1", "SN2", "SN3"].map((name) => ({ name }));
  await plant.apply("run.end", {
    run,
    inputs: [{ slot: "part", lot: "B1", quantity: "3" }],
    outputs: [{ slot: "unit", name: "K1", serials }],
  });
  const rename = (lot, name) => ["run.correct", { run, reason, outputs: [{ lot, name }] }];

  expect((await plant.refused(...rename("SN1", "sn2"))).code).toBe("lot.name-taken");
  expect((await refusal(run, {}, { SN1: "2" })).code).toBe("correction.serial-quantity");
  await plant.apply(...rename("SN1", "SN7"));
  await correct(run, {}, { SN3: "0" });
  expect(await stock("B1", "K1", "SN7", "SN3")).toEqual(["8", "2", "1", "0"]);
  const { corrections } = await plant.get(`/api/runs/${run}/corrections`);
  expect(corrections[1].changes).toMatchObject([{ lot: "SN1", newName: "SN7" }]);
});

describe("removing a part", () => {
  const build = (...pairs) =>
    plant.apply("run.record", {
      inputs: pairs.map(([lot, into]) => ({ lot, quantity: "1", into })),
      outputs: pairs.map(([, name]) => ({ name, material: "unit", quantity: "1" })),
    });
  const removal = (lot, part) => ["lot.remove-part", { lot, part, reason: "Faulty" }];

  test("leaves the other unit of the same run alone", async () => {
    for (const name of ["C1", "C2"]) await receive(name, "part", "1");
    await build(["C1", "U1"], ["C2", "U2"]);
    expect((await plant.refused(...removal("U2", "C1"))).code).toBe("part.not-inside");
    await plant.apply(...removal("U2", "C2"));
    expect(await stock("C1", "C2")).toEqual(["0", "1"]);
    expect(await trace("U1", "backward")).toEqual(["C1"]);
    expect(await trace("U2", "backward")).toEqual([]);
    expect((await plant.refused(...removal("U2", "C2"))).code).toBe("part.not-inside");
  });

  test("from a returned unit lets it go into another, with both in its history", async () => {
    await receive("C", "part", "1");
    await build(["C", "U3"]);
    await plant.apply("lot.ship", { lines: [{ lot: "U3" }], customer: "Shop" });
    expect((await plant.refused(...removal("U3", "C"))).code).toBe("lot.closed");
    await plant.apply("lot.return", { lot: "U3", quantity: "1", reason: "Faulty" });
    await plant.apply(...removal("U3", "C"));
    await build(["C", "U4"]);
    expect(await trace("C", "forward")).toEqual(["U4"]);
    expect((await plant.get("/api/parts?lot=c")).fittings).toMatchObject([
      { lot: "U3", part: "C", removed: { reason: "Faulty" } },
      { lot: "U4", part: "C", removed: null },
    ]);
  });

  test("never cuts the trace of what has left with it", async () => {
    await receive("C5", "part", "4");
    const outputs = [{ name: "U5", material: "unit", quantity: "4" }];
    await plant.apply("run.record", { inputs: lines({ C5: "4" }), outputs });
    await plant.apply("lot.ship", { lines: lines({ U5: "1" }), customer: "Shop" });
    expect((await plant.refused(...removal("U5", "C5"))).code).toBe("part.unit-left");
  });
});
