import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "phone", unit: "ea" });
});
afterAll(() => plant.close());

const pallet = (name) =>
  plant.apply("lot.start", {
    name,
    material: "phone",
    children: { count: 2, pattern: "{parent}#" },
  });
const hold = (...lots) => plant.apply("lot.hold", { lots, reason: "Dented" });
const release = (...lots) => plant.apply("lot.release", { lots, reason: "Checked" });
const statuses = (...names) =>
  Promise.all(names.map(async (name) => (await plant.lot(name)).status));

test("releasing a pallet leaves the hold on one serial, which blocks shipping it", async () => {
  await pallet("A");
  await hold("A1");
  expect(await hold("A")).toEqual({ lots: 3 });
  expect(await release("A")).toEqual({ lots: 3, stillHeld: 1 });
  expect(await statuses("A", "A1", "A2")).toEqual(["active", "hold", "active"]);
  const error = await plant.refused("lot.ship", { lines: [{ lot: "A" }], customer: "Shop" });
  expect(error).toMatchObject({ code: "lot.on-hold", message: "A1 is on hold." });
  expect((await plant.get("/api/holds?lot=a1")).holds).toMatchObject([
    { open: true, through: null, source: "manual", reason: "Dented", placedBy: "admin" },
    { open: false, through: "A", releasedBy: "admin", releaseReason: "Checked" },
  ]);
  expect((await plant.request("GET", "/api/holds?lot=none")).status).toBe(404);
});

test("a lot that joins a held pallet is held, and one that leaves stays held", async () => {
  await pallet("B");
  await plant.apply("lot.start", { name: "B3", material: "phone", quantity: "1" });
  await hold("B");
  await plant.apply("lot.associate", { parent: "B", children: ["B3"] });
  expect(await statuses("B3")).toEqual(["hold"]);
  const error = await plant.refused("lot.release", { lots: ["B1"], reason: "Fine" });
  expect(error.code).toBe("lot.held-with-parent");
  await plant.apply("lot.disassociate", { parent: "B", children: ["B1"] });
  await release("B", "B2");
  expect(await statuses("B1", "B2", "B3")).toEqual(["hold", "active", "active"]);
  await release("B1");
  expect(await statuses("B1")).toEqual(["active"]);
});

test("an operator may hold, but not release", async () => {
  await pallet("C");
  const operator = await plant.as("operator");
  const input = { lots: ["C"], reason: "Wet" };
  await operator.apply("lot.hold", input);
  expect((await operator.refused("lot.release", input)).code).toBe("forbidden");
  await (await plant.as("quality")).apply("lot.release", input);
});
