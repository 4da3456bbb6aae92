import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testTablet } from "@/lib/testing/tablet";
import { lotTable } from "../lots/replica";
import { floor } from "./testing/floor";

let plant, tablet;
beforeAll(async () => {
  plant = await floor();
  await plant.apply("material.define", { code: "jar", unit: "ea" });
  for (const path of ["Site/Dock", "Site/Store"]) await plant.apply("equipment.define", { path });
  tablet = await testTablet(plant, plant.operator);
});
afterAll(() => plant.close());

async function record(type, input) {
  const { id, refusal } = await tablet.record({ type, version: 1, right: "lots.read" }, input);
  expect(refusal).toBeUndefined();
  return { id };
}

async function syncedState({ id }) {
  await tablet.sync();
  return (await tablet.storage.outbox.get({ id })).state;
}

const jars = { material: "jar", children: { count: 300, pattern: "{parent}-###" } };
const pallets = {
  "listed lots": async (name) => {
    await plant.apply("lot.start", { name });
    await plant.receive(`${name}-001`, "5");
    await plant.receive(`${name}-002`, "5");
    await plant.apply("lot.associate", { parent: name, children: [`${name}-001`, `${name}-002`] });
  },
  "lots started in bulk": (name) => plant.apply("lot.start", { name, ...jars }),
};
const changes = {
  nothing: async () => {},
  "a lot put in": async (name) => {
    await plant.receive(`${name}-X`, "1");
    await plant.apply("lot.associate", { parent: name, children: [`${name}-X`] });
  },
  "a lot taken out": (name) =>
    plant.apply("lot.disassociate", { parent: name, children: [`${name}-001`] }),
};
const cases = Object.keys(pallets).flatMap((kind) =>
  Object.keys(changes).map((each) => [kind, each]),
);

test.each(cases)("moving a pallet of %s, after %s elsewhere", async (kind, change) => {
  const name = randomUUID().slice(0, 8);
  await pallets[kind](name);
  await tablet.sync();
  await changes[change](name);
  const moved = await record("lot.move", { lots: [name], location: "Site/Dock" });
  const held = await record("lot.hold", { lots: [name], reason: "Damp" });
  expect(await syncedState(moved)).toBe(change === "nothing" ? "done" : "in-review");
  expect(await syncedState(held)).toBe("done");
  if (change !== "nothing") expect((await plant.open(moved)).code).toBe("review.other-contents");
});

test("a tablet learns of a decision, and then shows the server's stock", async () => {
  const sack = await plant.receive("A", "10");
  await tablet.sync();
  await plant.apply("lot.ship", { lines: [{ lot: "A", quantity: "8" }], customer: "Shop" });
  const part = { id: randomUUID() };
  const split = await record("lot.split", {
    lot: sack,
    into: [{ ...part, name: "Q", quantity: "6" }],
  });
  const move = await record("lot.move", { lots: [part], location: "Site/Store" });
  expect([await syncedState(split), await syncedState(move)]).toEqual(["in-review", "waiting"]);
  expect(await tablet.view.get(lotTable, part.id)).toBeUndefined();
  expect((await plant.open(split)).lots[1]).toMatchObject({ name: "Q", quantity: "6", unit: "kg" });

  await plant.decide("deviation", [split]);
  expect([await syncedState(split), await syncedState(move)]).toEqual(["done", "done"]);
  expect(await tablet.view.get(lotTable, sack.id)).toBeUndefined();
  expect(await tablet.view.get(lotTable, part.id)).toMatchObject({
    quantity: "6",
    status: "hold",
    location: "Site/Store",
  });
});
