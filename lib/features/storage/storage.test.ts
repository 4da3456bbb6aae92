import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectLedgerToBalance, productionData } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";

let plant;
let made = 0;

beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "oil", unit: "L" });
  await plant.apply("material.define", { code: "milk", unit: "L" });
  await plant.apply("equipment.define", { path: "Site/Yard" });
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

/** A tank of its own, whose lots are named with a prefix that the helpers hide. */
async function newTank(mode) {
  const prefix = `t${++made}-`;
  const location = `Site/Farm/Tank ${made}`;
  await plant.apply("equipment.define", { path: location, level: "storage-unit" });
  await plant.apply("storage.define", { location, mode, blendPrefix: `${prefix}M` });
  const short = (name) => name.replace(prefix, "");
  const receipt = (name, quantity, more = {}) => ({
    name: prefix + name,
    material: "oil",
    quantity,
    location,
    ...more,
  });
  const run = (lines, output) => ({
    inputs: lines.map(([name, quantity]) => ({ lot: prefix + name, quantity })),
    outputs: [{ name: prefix + output, material: "oil", quantity: "1" }],
  });
  const ask = (quantity) =>
    plant.request("GET", `/api/storage/draw?${new URLSearchParams({ tank: location, quantity })}`);
  const resolve = async (quantity) =>
    (await ask(quantity)).body.lines.map((line) => [short(line.lot), line.quantity]);
  const done = async (type, input) => {
    const id = randomUUID();
    await plant.apply(type, input, id);
    return id;
  };
  return {
    location,
    lot: (name) => prefix + name,
    receipt,
    run,
    ask,
    resolve,
    receive: (...given) => done("lot.receive", receipt(...given)),
    draw: async (quantity, output) => done("run.record", run(await resolve(quantity), output)),
    async contents() {
      const { lots } = await plant.get(`/api/lots?inStock=true&location=${location}`);
      return Object.fromEntries(lots.map((lot) => [short(lot.name), lot.quantity]));
    },
    async trace(name, direction) {
      const { lots } = await plant.get(`/api/trace?lot=${prefix}${name}&direction=${direction}`);
      return lots.map((lot) => short(lot.name)).sort();
    },
  };
}

const reverse = (command) => plant.apply("command.reverse", { command, reason: "Wrong tank" });
const codeOf = async (type, input) => (await plant.refused(type, input)).code;

describe("two receipts, a draw of 200 L and a third receipt", () => {
  test.each([
    ["fifo", { A: "100", B: "100" }, { B: "200", C: "50" }, ["A", "B"]],
    ["lifo", { B: "200" }, { A: "100", B: "100", C: "50" }, ["B"]],
    ["blend", { M1: "200" }, { M2: "250" }, ["A", "B", "M1"]],
  ])("in %s mode", async (mode, consumed, contents, origins) => {
    const tank = await newTank(mode);
    await tank.receive("A", "100");
    await tank.receive("B", "300");
    expect(Object.fromEntries(await tank.resolve("200"))).toEqual(consumed);
    await tank.draw("200", "P");
    await tank.receive("C", "50");

    expect(await tank.contents()).toEqual(contents);
    expect(await tank.trace("P", "backward")).toEqual(origins);
    expect(await tank.trace("C", "forward")).toEqual(mode === "blend" ? ["M2"] : []);
    const { status, body } = await tank.ask("251");
    expect([status, body.error.code]).toEqual([409, "storage.short"]);
    expect(body.error.message).toMatch(/has 250 L, which is 1 L short of 251 L/);
  });
});

describe("an ordered tank", () => {
  test("refuses every kind of draw that skips a lot, and writes nothing", async () => {
    const tank = await newTank("fifo");
    await tank.receive("A", "100");
    await tank.receive("B", "300");
    const B = tank.lot("B");
    const before = await productionData(plant);
    for (const [type, input] of [
      ["run.record", tank.run([["B", "1"]], "P")],
      ["run.record", tank.run(Object.entries({ A: "99", B: "1" }), "P")],
      ["lot.ship", { lines: [{ lot: B }], customer: "Shop" }],
      ["lot.move", { lots: [B], location: "Site/Yard" }],
      ["lot.split", { lot: B, into: [{ name: "part", quantity: "1" }], location: "Site/Yard" }],
    ]) {
      const { code, message } = await plant.refused(type, input);
      expect([type, code]).toEqual([type, "storage.order"]);
      expect(message).toContain(`that is ${tank.lot("A")}`);
    }
    expect(await productionData(plant)).toEqual(before);
  });

  test("orders lots by their entry, and those of one move as listed", async () => {
    const tank = await newTank("fifo");
    for (const name of ["X", "Y", "Z"]) await tank.receive(name, "1", { location: "Site/Yard" });
    await tank.receive("A", "1");
    await plant.apply("lot.move", { lots: ["Z", "X", "Y"].map(tank.lot), location: tank.location });
    expect((await tank.resolve("4")).map(([name]) => name)).toEqual(["A", "Z", "X", "Y"]);
  });

  test("stops a draw at a held lot until that is moved out", async () => {
    const tank = await newTank("fifo");
    for (const name of ["A", "B", "C"]) await tank.receive(name, "10");
    await plant.apply("lot.hold", { lots: [tank.lot("B")], reason: "Cloudy" });
    expect(await tank.resolve("10")).toEqual([["A", "10"]]);
    expect((await tank.ask("11")).body.error.code).toBe("storage.reaches-hold");
    const past = tank.run(Object.entries({ A: "10", C: "1" }), "P");
    expect(await codeOf("run.record", past)).toBe("lot.on-hold");
    await plant.apply("lot.move", { lots: [tank.lot("B")], location: "Site/Yard" });
    await plant.apply("run.record", past);
  });

  test("puts a lot back in its place when its draw or move is reversed", async () => {
    const tank = await newTank("fifo");
    for (const name of ["A", "B"]) await tank.receive(name, "10");
    await reverse(await tank.draw("15", "P"));
    const [out, back] = [randomUUID(), randomUUID()];
    await plant.apply("lot.move", { lots: [tank.lot("A")], location: "Site/Yard" }, out);
    await plant.apply("lot.move", { lots: [tank.lot("A")], location: tank.location }, back);
    expect(await tank.resolve("1")).toEqual([["B", "1"]]);
    await reverse(back);
    await reverse(out);
    expect(await tank.resolve("1")).toEqual([["A", "1"]]);
  });

  test("refuses a container", async () => {
    const { location } = await newTank("lifo");
    const tray = { name: "tray", material: "oil", children: { names: ["s1", "s2"] }, location };
    expect(await codeOf("lot.start", tray)).toBe("storage.no-containers");
  });
});

describe("a blend tank", () => {
  test("refuses another material or a hold on either side, and starts afresh once empty", async () => {
    const tank = await newTank("blend");
    await tank.receive("A", "10");
    const milk = tank.receipt("K", "5", { material: "milk" });
    expect(await codeOf("lot.receive", milk)).toBe("storage.other-material");

    await tank.receive("H", "5", { location: "Site/Yard" });
    const move = { lots: [tank.lot("H")], location: tank.location };
    for (const name of ["H", "A"]) {
      const hold = { lots: [tank.lot(name)], reason: "Cloudy" };
      await plant.apply("lot.hold", hold);
      expect(await codeOf("lot.move", move)).toBe("storage.blend-held");
      await plant.apply("lot.release", hold);
    }
    await tank.draw("10", "P");
    await plant.apply("lot.receive", milk);
    expect(await tank.contents()).toEqual({ K: "5" });
    expect(await tank.trace("K", "backward")).toEqual([]);
  });

  test("skips a taken name, and keeps the earliest expiry", async () => {
    const tank = await newTank("blend");
    await tank.receive("M1", "10", { expires: "2131-05-01" });
    await tank.receive("B", "5", { expires: "2130-02-01" });
    expect(await plant.lot(tank.lot("M2"))).toMatchObject({
      quantity: "15",
      expires: "2130-02-01",
    });
  });

  test("comes apart again when the arrival is reversed, unless the blend was used", async () => {
    const tank = await newTank("blend");
    await tank.receive("A", "100");
    const arrival = await tank.receive("B", "300");
    const draw = await tank.draw("1", "P");
    expect(await codeOf("command.reverse", { command: arrival, reason: "Wrong tank" })).toBe(
      "command.later-work",
    );
    await reverse(draw);
    await reverse(arrival);
    expect(await tank.contents()).toEqual({ A: "100" });
    expect(await tank.trace("A", "forward")).toEqual([]);
    expect(await tank.resolve("100")).toEqual([["A", "100"]]);
  });

  test("mixes in what a reversed draw gives back to an earlier blend", async () => {
    const tank = await newTank("blend");
    await tank.receive("A", "100");
    const draw = await tank.draw("40", "P");
    await tank.receive("B", "300");
    await reverse(draw);
    expect(await tank.contents()).toEqual({ M2: "400" });
  });

  test("loses nothing when several connections fill it at once", async () => {
    const tank = await newTank("blend");
    await Promise.all([..."ABCDEF"].map((name) => tank.receive(name, "10")));
    expect(await tank.contents()).toEqual({ M5: "60" });
  });
});

describe("a single unit", () => {
  test("gives itself to one of two connections, and to the next lot once empty", async () => {
    const tank = await newTank("single");
    const results = await Promise.all(
      ["A", "B"].map((name) => plant.send("lot.receive", tank.receipt(name, "10"))),
    );
    expect(results.map(({ error }) => error?.code).sort()).toEqual(["storage.occupied", undefined]);
    const [winner] = Object.keys(await tank.contents());
    await plant.apply("run.record", tank.run([[winner, "10"]], "P"));
    await tank.receive("C", "1");
  });

  test("counts a pallet as one lot", async () => {
    const tank = await newTank("single");
    const children = { names: ["p1", "p2"] };
    await plant.apply("lot.start", {
      name: "PL",
      material: "oil",
      children,
      location: tank.location,
    });
    const { message } = await plant.refused("lot.receive", tank.receipt("A", "1"));
    expect(message).toContain("PL is in it");
    await plant.apply("lot.move", { lots: ["PL"], location: "Site/Yard" });
    await tank.receive("A", "1");
  });
});

test("a mode is set only on an empty storage unit, by someone who may", async () => {
  const tank = await newTank("free");
  const fifo = { location: tank.location, mode: "fifo" };
  await tank.receive("A", "1");
  expect(await codeOf("storage.define", fifo)).toBe("storage.not-empty");
  expect(await codeOf("storage.define", { ...fifo, location: "Site" })).toBe("storage.not-a-unit");
  await plant.apply("lot.move", { lots: [tank.lot("A")], location: "Site/Yard" });
  const operator = await plant.as("operator");
  expect((await operator.refused("storage.define", fifo)).code).toBe("forbidden");
  await plant.apply("storage.define", fifo);
  const { units } = await plant.get("/api/storage");
  expect(units.find(({ path }) => path === tank.location)).toMatchObject({
    mode: "fifo",
    lotCount: 0,
  });
});

test("a run that is saved in parts draws in order, and blends its output when it ends", async () => {
  const [source, target] = [await newTank("fifo"), await newTank("blend")];
  for (const name of ["A", "B"]) await source.receive(name, "10");
  await target.receive("X", "5");
  await plant.apply("operation.define", {
    code: "Filter",
    name: "Filter",
    equipment: ["Site/Yard"],
    slots: [
      { name: "In", role: "input", material: "oil" },
      { name: "Out", role: "output", material: "oil", location: target.location },
    ],
  });
  const run = randomUUID();
  await plant.apply("run.begin", { run, operation: "Filter", equipment: "Site/Yard" });
  const save = (amounts, outputs = []) => ({
    run,
    inputs: Object.entries(amounts).map(([name, quantity]) => ({
      slot: "In",
      lot: source.lot(name),
      quantity,
    })),
    outputs,
  });
  const outputs = [{ slot: "Out", name: target.lot("F"), quantity: "12" }];

  await plant.apply("run.update", save({ A: "6" }));
  expect(await codeOf("run.update", save({ B: "2" }))).toBe("storage.order");
  expect(await codeOf("run.update", save({}, outputs))).toBe("storage.blend-unfinished");
  await plant.apply("run.end", save({ A: "10", B: "2" }, outputs));
  expect(await source.contents()).toEqual({ B: "8" });
  expect(await target.contents()).toEqual({ M1: "17" });
  expect(await source.trace("A", "forward")).toEqual(["F", "M1"].map(target.lot));
});

test("a blend does not get round a sign-off, nor does a correction", async () => {
  const tank = await newTank("blend");
  await tank.receive("A", "5");
  await plant.apply("operation.define", {
    code: "Press",
    name: "Press",
    equipment: [tank.location],
    slots: [{ name: "Out", role: "output", material: "oil" }],
    signOff: { role: "supervisor", meaning: "Verified" },
  });
  const pressing = { ...tank.run([], "P"), operation: "Press", equipment: tank.location };
  const { run } = await plant.apply("run.record", pressing);
  const shipment = { lines: [{ lot: tank.lot("M1"), quantity: "1" }], customer: "Shop" };
  expect(await codeOf("lot.ship", shipment)).toBe("lot.awaiting-sign-off");
  const outputs = [{ lot: tank.lot("P"), quantity: "2" }];
  await plant.apply("run.correct", { run, reason: "Misread", outputs });
  shipment.lines[0].lot = tank.lot("M2");
  expect(await codeOf("lot.ship", shipment)).toBe("lot.awaiting-sign-off");
});
