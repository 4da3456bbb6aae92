import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  for (const path of ["Site/Store", "Site/Dock"]) await plant.apply("equipment.define", { path });
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

/** Applies a command and gives its id. */
async function did(type, input, client = plant) {
  const id = randomUUID();
  await client.apply(type, input, id);
  return id;
}
const reason = "Mistake";
const reverse = (command) => did("command.reverse", { command, reason });
const refusal = (command, client = plant) => client.refused("command.reverse", { command, reason });
const receive = (name, quantity, more) =>
  did("lot.receive", { name, material: "flour", quantity, ...more });
const consume = (lot, quantity, name, more) =>
  did("run.record", {
    inputs: [{ lot, quantity }],
    outputs: [{ name, material: "flour", quantity, ...more }],
  });
const ship = (lot, quantity) => did("lot.ship", { lines: [{ lot, quantity }], customer: "Shop" });
const pallet = (name) =>
  did("lot.start", { name, material: "flour", children: { count: 2, pattern: "{parent}#" } });
const move = (lot, location) => did("lot.move", { lots: [lot], location });

async function expectBlocked(command, ...later) {
  const { code, details } = await refusal(command);
  expect(code).toBe("command.later-work");
  expect(details.rows.map((row) => row.command)).toEqual(later);
}

test("a reversed consumption gives its stock back and leaves the live genealogy", async () => {
  await receive("A", "12");
  const first = await consume("A", "4", "F1");
  const undoing = await reverse(first);
  await consume("A", "10", "F2");
  expect(await plant.lot("A")).toMatchObject({ quantity: "2" });
  expect(await plant.lot("F1")).toMatchObject({ quantity: "0", status: "terminated" });
  const live = await plant.sql(`
    select name from links join lots on lots.id = lot_id
    where role = 'output' and links.reversed_by is null`);
  expect(live).toEqual([{ name: "F2" }]);
  expect((await plant.get("/api/commands?lot=F1")).commands).toMatchObject([
    { id: first, who: "admin", reversedBy: { id: undoing, reason }, mayReverse: false },
  ]);
  const page = await plant.get("/api/commands?lot=A&limit=2");
  expect(await plant.get(`/api/commands?lot=A&cursor=${page.next}`)).toMatchObject({
    commands: [{ type: "lot.receive", message: "Received A: 12 kg.", mayReverse: true }],
    next: null,
  });
  expect((await refusal(first)).code).toBe("command.already-reversed");
  expect((await refusal(undoing)).code).toBe("command.not-reversible");
  expect((await refusal(randomUUID())).code).toBe("command.unknown");
});

test("later work is named, and no longer stands in the way once it is reversed", async () => {
  const receipt = await receive("B", "5");
  const shipment = await ship("B", "1");
  expect((await refusal(receipt)).message).toMatch(
    /a shipment involving B, by admin on \d{4}-\d\d-\d\d \d\d:\d\d UTC/,
  );
  await reverse(shipment);
  await reverse(receipt);
});

test("draws on one lot are independent, even when the last one closed it", async () => {
  await receive("C", "10");
  const [first, last] = [await ship("C", "3"), await ship("C", "7")];
  await reverse(first);
  expect(await plant.lot("C")).toMatchObject({ quantity: "3", status: "complete" });
  await reverse(last);
  expect(await plant.lot("C")).toMatchObject({ quantity: "10", status: "complete" });
});

test("the name of a reversed lot can be used again", async () => {
  await reverse(await receive("D", "100"));
  await reverse(await pallet("D"));
  await receive("D1", "10");
  expect(await plant.lot("D1")).toMatchObject({ quantity: "10", parent: null });
  const { lots } = await plant.get("/api/lots?search=D*reversed");
  expect(lots.map(({ status }) => status)).toEqual(["terminated", "terminated"]);
});

test("rework cannot leave the trace once the mixed lot has been used", async () => {
  await receive("E", "5");
  await receive("E-main", "100");
  const rework = await consume("E", "5", "E-main", { rework: true });
  await expectBlocked(rework, await ship("E-main", "1"));
});

test("a count, a return and a termination each depend on earlier draws", async () => {
  for (const [lot, type, input] of [
    ["G1", "lot.adjust", { lot: "G1", quantity: "6" }],
    ["G2", "lot.return", { lot: "G2", quantity: "1" }],
    ["G3", "lot.terminate", { lots: ["G3"] }],
  ]) {
    await receive(lot, "10");
    await expectBlocked(await ship(lot, "4"), await did(type, { ...input, reason }));
  }
});

test("a lot does not go back into a container that has since moved or been held", async () => {
  await pallet("H");
  const unpacking = await did("lot.disassociate", { parent: "H", children: ["H1"] });
  const moved = await move("H", "Dock");
  const held = await did("lot.hold", { lots: ["H"], reason });
  await expectBlocked(unpacking, held, moved);
  for (const command of [moved, held, unpacking]) await reverse(command);
  expect(await plant.lot("H1")).toMatchObject({ parent: "H", location: null });
});

test("taking a lot out of a container depends on where the container was put", async () => {
  await pallet("I");
  await did("lot.start", { name: "Truck" });
  const loading = await did("lot.associate", { parent: "Truck", children: ["I"] });
  await expectBlocked(loading, await did("lot.disassociate", { parent: "I", children: ["I1"] }));
});

test("a release is undone only while the lot is unused", async () => {
  await receive("J", "5");
  await did("lot.hold", { lots: ["J"], reason });
  const release = await did("lot.release", { lots: ["J"], reason });
  const shipment = await ship("J", "1");
  await expectBlocked(release, shipment);
  await reverse(shipment);
  await reverse(release);
  expect(await plant.lot("J")).toMatchObject({ status: "hold" });
});

test("held parts do not flow back into a released lot", async () => {
  await receive("K", "5");
  await did("lot.hold", { lots: ["K"], reason });
  const split = await did("lot.split", { lot: "K", into: [{ name: "K1", quantity: "2" }] });
  await expectBlocked(split, await did("lot.release", { lots: ["K"], reason }));
});

test("reversing a station's run marks it, and its lots go back", async () => {
  await receive("L", "5");
  await plant.apply("operation.define", {
    code: "sift",
    name: "Sift",
    equipment: ["Store"],
    slots: [
      { name: "In", role: "input", material: "flour" },
      { name: "Out", role: "output", material: "flour" },
    ],
  });
  const run = randomUUID();
  await plant.apply("run.begin", { run, operation: "sift", equipment: "Store" });
  const inputs = [{ slot: "In", lot: "L", quantity: "5" }];
  await reverse(
    await did("run.end", { run, inputs, outputs: [{ slot: "Out", name: "L1", quantity: "5" }] }),
  );
  expect(await plant.lot("L")).toMatchObject({ quantity: "5" });
  const marks = "select reversed_by is not null as marked from activities where id = $1";
  expect(await plant.sql(marks, [run])).toEqual([{ marked: true }]);
});

test("an operator reverses only their own work, and a supervisor anyone's", async () => {
  const [ann, bob] = [await plant.person("ann", "operator"), await plant.person("bob", "operator")];
  const [own, other] = [
    await did("lot.start", { name: "M1" }, ann),
    await did("lot.start", { name: "M2" }, ann),
  ];
  expect((await refusal(own, bob)).code).toBe("forbidden");
  await did("command.reverse", { command: own, reason }, ann);
  await did("command.reverse", { command: other, reason }, await plant.as("supervisor"));
});
