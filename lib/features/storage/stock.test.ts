import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

let plant, morning;
const read = (query = {}) => plant.get(`/api/stock?${new URLSearchParams(query)}`);
const names = async (query) => (await read(query)).lots.map(({ name }) => name);

beforeAll(async () => {
  plant = await testPlant();
  const ana = await plant.person("ana", "operator");
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  await plant.apply("material.define", { code: "oil", unit: "L" });
  for (const path of ["Site/Store/Bay", "Site/Line"])
    await plant.apply("equipment.define", { path });
  for (const [kind, member] of [
    ["material", "oil"],
    ["equipment", "Site/Store"],
    ["person", "ana"],
  ]) {
    await plant.apply("class.define", { kind, code: "chosen", members: [member] });
  }
  const location = "Site/Store/Bay";
  await plant.apply("lot.receive", { name: "F1", material: "flour", quantity: "100", location });
  await plant.apply("lot.receive", { name: "F2", material: "flour", quantity: "30", location });
  await ana.apply("lot.receive", { name: "O1", material: "oil", quantity: "5.5", location });
  await plant.apply("lot.hold", { lots: ["O1"], reason: "Cloudy" });
  // An exact midpoint would need microseconds, so the morning is moved an hour back instead.
  await plant.tamper("update commands set occurred_at = occurred_at - interval '1 hour'");
  await plant.tamper("update movements set occurred_at = occurred_at - interval '1 hour'");
  await plant.tamper("update lots set created_at = created_at - interval '1 hour'");
  morning = new Date(Date.now() - 30 * 60_000).toISOString();

  await plant.apply("lot.release", { lots: ["O1"], reason: "Clear" });
  await plant.apply("lot.move", { lots: ["F1"], location: "Site/Line" });
  await plant.apply("run.record", {
    equipment: "Site/Line",
    inputs: [
      { lot: "F1", quantity: "20" },
      { lot: "F2", quantity: "30" },
    ],
    outputs: [
      { name: "G", material: "flour", quantity: "47.5" },
      { name: "S", material: "flour", quantity: "2.5", kind: "scrap" },
    ],
  });
});
afterAll(() => plant.close());

test("totals keep units and scrap apart, over every page", async () => {
  const { lots, next, byMaterial, byLocation } = await read({ limit: 3 });
  expect(lots.map(({ name }) => name)).toEqual(["F1", "G", "O1"]);
  expect(await names({ cursor: next })).toEqual(["S"]);
  expect(byMaterial).toMatchObject([
    { material: "flour", unit: "kg", quantity: "127.5", scrap: "2.5", lots: 3 },
    { material: "oil", unit: "L", quantity: "5.5", scrap: "0", held: "0" },
  ]);
  expect(byLocation).toMatchObject([
    { location: "Site/Line", material: "flour", quantity: "127.5" },
    { location: "Site/Store/Bay", material: "oil", quantity: "5.5" },
  ]);
});

test("an earlier time shows the quantities, places and holds of then", async () => {
  const { lots, byMaterial } = await read({ at: morning });
  expect(lots).toMatchObject([
    { name: "F1", quantity: "100", location: "Site/Store/Bay", status: "complete" },
    { name: "F2", quantity: "30" },
    { name: "O1", quantity: "5.5", status: "hold" },
  ]);
  expect(byMaterial).toMatchObject([{ quantity: "130", scrap: "0" }, { held: "5.5" }]);
  expect(await read({ at: "2999-01-01T00:00:00+02:00" })).toEqual(await read());
  expect(await names({ at: "2001-01-01T00:00:00Z", includeEmpty: true })).toEqual([]);
});

test("each filter narrows the lots", async () => {
  expect(await names({ includeEmpty: true, material: "FLOUR" })).toEqual(["F1", "F2", "G", "S"]);
  expect(await names({ status: "scrapped" })).toEqual(["S"]);
  expect(await names({ from: morning })).toEqual(["G", "S"]);
  expect(await names({ to: morning })).toEqual(["F1", "O1"]);
  for (const filter of [
    { location: "Site/Store" },
    { person: "ana" },
    { materialClass: "chosen" },
    { locationClass: "chosen" },
    { personClass: "chosen" },
  ]) {
    expect([filter, await names(filter)]).toEqual([filter, ["O1"]]);
  }
});

test("a misspelt filter or time is an error, not an empty list", async () => {
  const { status, body } = await plant.request("GET", "/api/stock?material=flower");
  expect([status, body.error.message]).toEqual([404, "There is no material flower."]);
  expect((await plant.request("GET", "/api/stock?at=yesterday")).status).toBe(400);
  expect((await plant.anonymous.request("GET", "/api/stock")).status).toBe(401);
});
