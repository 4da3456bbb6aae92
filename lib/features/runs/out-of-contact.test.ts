import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { answerTo, isApplied } from "@/lib/sync/client/contact";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { nameInScan } from "../barcodes/lookup";
import { lotNamed } from "../lots/predict";
import { predictBegin, predictEnd, predictUpdate } from "./predict";
import { runTable } from "./replica";

let plant;
let operator;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  await plant.apply("material.define", { code: "salt", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Area/Line", capacity: 100 });
  const rules = { open: {}, online: { onlineOnly: true }, known: { knownLotsOnly: true } };
  for (const [code, rule] of Object.entries(rules)) {
    const slots = [
      { name: "In", role: "input", material: "flour" },
      { name: "Out", role: "output", material: "flour" },
    ];
    await plant.apply("operation.define", {
      code,
      name: code,
      equipment: ["Line"],
      slots,
      ...rule,
    });
  }
});
afterAll(() => plant.close());

const receive = (name, material = "flour") =>
  plant.apply("lot.receive", { name, material, quantity: "10" });
const hold = (name) => plant.apply("lot.hold", { lots: [name], reason: "Suspect" });
const left = async (name) => (await plant.lot(name)).quantity;
const beginning = (operation) => ({ run: randomUUID(), operation, equipment: "Line" });

/** A tablet with an open run, whose network can be cut. */
async function running(operation) {
  const link = { isUp: true };
  const network = (...request) =>
    link.isUp ? tablet.network(...request) : Promise.reject(new TypeError("Failed to fetch"));
  const tablet = await testTablet(plant, operator, { reachServer: () => tablet.sync(network) });
  const begun = beginning(operation);
  expect(await tablet.record(predictBegin, begun)).toHaveProperty("id");
  await tablet.sync();
  const output = { slot: "Out", id: randomUUID(), name: randomUUID(), quantity: "1" };
  const save = (predictor, lot, quantity, unchecked) =>
    tablet.record(predictor, {
      run: begun.run,
      inputs: [{ slot: "In", lot, quantity, unchecked }],
      outputs: [output],
    });
  return { tablet, link, save, run: begun.run };
}

describe("an online-only operation", () => {
  test("is not begun, updated or ended out of contact, while others are", async () => {
    await receive("A");
    const { tablet, link, save } = await running("online");
    link.isUp = false;
    const tries = [
      await tablet.record(predictBegin, beginning("online")),
      await save(predictUpdate, "A", "1"),
      await save(predictEnd, "A", "1"),
    ];
    expect(tries.map(({ refusal }) => refusal?.code)).toEqual(
      Array(3).fill("operation.online-only"),
    );
    expect(await tablet.states()).toEqual(["done"]);
    expect(await tablet.record(predictBegin, beginning("open"))).toHaveProperty("id");

    link.isUp = true;
    const { id } = await save(predictEnd, "A", "4");
    const answer = answerTo(tablet.storage, id);
    await tablet.sync();
    expect(isApplied(await answer)).toBe(true);
    expect(await left("A")).toBe("6");
  });

  test("meets a hold that the tablet had not heard of at the station", async () => {
    await receive("B");
    const { tablet, save } = await running("online");
    await hold("B");
    expect((await save(predictEnd, "B", "1")).refusal.code).toBe("lot.on-hold");
    expect(await tablet.states()).toEqual(["done"]);
  });

  test("is not confirmed if a hold lands between the check and the push", async () => {
    await receive("C");
    const { tablet, save } = await running("online");
    const { id } = await save(predictEnd, "C", "1");
    const answer = answerTo(tablet.storage, id);
    await hold("C");
    await tablet.sync();
    expect(await answer).toMatchObject({ state: "in-review", error: { code: "lot.on-hold" } });
    expect(await left("C")).toBe("10");
  });
});

describe("a lot that the tablet does not know", () => {
  test("is used only when sent unchecked, and is drawn once over several saves", async () => {
    const { tablet, save, run } = await running("open");
    await receive("NEW");
    expect((await save(predictUpdate, "new", "2")).refusal.code).toBe("lot.not-here");
    await save(predictUpdate, "new", "2", true);
    await save(predictUpdate, "NEW", "3", true);
    expect(
      (await tablet.view.get(runTable, run)).uses.filter(({ role }) => role === "input"),
    ).toMatchObject([{ quantity: "3" }]);
    await tablet.sync();
    expect(await left("NEW")).toBe("7");

    await save(predictEnd, "new", "5", true);
    expect((await lotNamed(tablet.view, "NEW")).quantity).toBe("5");
    await tablet.sync();
    expect(await tablet.states()).toEqual(Array(4).fill("done"));
    expect(await left("NEW")).toBe("5");
  });

  test.each([
    ["lot.unknown", "1", async () => {}],
    ["lot.short", "11", (name) => receive(name)],
    ["slot.wrong-material", "1", (name) => receive(name, "salt")],
    ["lot.on-hold", "1", (name) => receive(name).then(() => hold(name))],
  ])("goes to review on %s", async (code, quantity, arrange) => {
    const { tablet, save } = await running("open");
    await arrange(code);
    const { id } = await save(predictEnd, code, quantity, true);
    await tablet.sync();
    const entry = await tablet.storage.outbox.get({ id });
    expect(entry).toMatchObject({ state: "in-review", error: { code } });
  });

  test("is refused where the operation forbids it, unless the server has shown it", async () => {
    const { tablet, save } = await running("known");
    await receive("LATE");
    expect((await save(predictEnd, "LATE", "1", true)).refusal.code).toBe("lot.not-here");
    const { id, name } = await plant.lot("LATE");
    await save(predictEnd, { id, name }, "1", true);
    await tablet.sync();
    expect(await left("LATE")).toBe("9");
  });

  test("sending a known lot unchecked skips no check", async () => {
    await receive("HELD");
    await hold("HELD");
    const { save } = await running("open");
    expect((await save(predictEnd, "HELD", "1", true)).refusal.code).toBe("lot.on-hold");
  });

  test("is named by its label's serial or lot field, or else by the whole code", async () => {
    const { view } = await testTablet(plant, operator);
    expect(await nameInScan(view, " F-77 ")).toBe("F-77");
    expect(await nameInScan(view, "(01)09506000134352(10)L5")).toBe("L5");
    expect(await nameInScan(view, "(01)09506000134352(10)L5(21)S9")).toBe("S9");
    expect(await nameInScan(view, "(01)09506000134352")).toBeUndefined();
  });
});
