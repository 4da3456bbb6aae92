import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { predictBegin, predictEnd } from "../runs/predict";
import { predictRunValues } from "./tablet";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["film", "roll"]) await plant.apply("material.define", { code, unit: "m" });
  await plant.apply("equipment.define", { path: "Site/Area/Slitter" });
  for (const property of [
    { kind: "lot", name: "Size.Width", type: "decimal", unit: "mm", required: true },
    { kind: "lot", name: "Grade", type: "text", appliesTo: ["film"] },
    { kind: "lot", name: "Tested", type: "date-time" },
    { kind: "run", name: "Blade", type: "integer", required: true },
    { kind: "equipment", name: "Guarded", type: "yes-no" },
  ]) {
    await plant.apply("property.define", property);
  }
});
afterAll(() => plant.close());

const receipt = (name, properties) => ({ name, material: "film", quantity: "9", properties });
async function valuesOf(kind, record) {
  const { properties } = await plant.get(`/api/properties?kind=${kind}&record=${record}`);
  return Object.fromEntries(
    properties.flatMap(({ name, value }) => (value === null ? [] : [[name, value]])),
  );
}
async function lotsWhere(...conditions) {
  const query = new URLSearchParams(conditions.map((condition) => ["property", condition]));
  return (await plant.get(`/api/lots?${query}`)).lots.map(({ name }) => name);
}

test("receiving asks for a material's properties, and filters compare them by type", async () => {
  expect((await plant.refused("lot.receive", receipt("W"))).message).toBe(
    "Size.Width is required.",
  );
  const wide = await plant.refused("lot.receive", receipt("W", { "Size.Width": "wide" }));
  expect(wide.message).toBe("Size.Width must be a number.");
  await plant.apply(
    "lot.receive",
    receipt("W9", { "size.width": "9.0", Grade: "A", Tested: "2026-01-01T01:00:00+02:00" }),
  );
  await plant.apply(
    "lot.receive",
    receipt("W10", { "Size.Width": "10", Grade: "b", Tested: "2025-12-31T23:30:00Z" }),
  );

  const expected = {
    "=": ["W9"],
    "!=": ["W10"],
    "<": [],
    "<=": ["W9"],
    ">": ["W10"],
    ">=": ["W10", "W9"],
  };
  for (const [sign, names] of Object.entries(expected)) {
    expect(await lotsWhere(`Size.Width${sign}9`), sign).toEqual(names);
  }
  expect(await lotsWhere("Size.Width>=9", "Grade=B")).toEqual(["W10"]);
  expect(await lotsWhere("Tested<2025-12-31T23:15:00Z")).toEqual(["W9"]);
  expect((await plant.request("GET", "/api/lots?property=Widht%3D9")).body.error.code).toBe(
    "property.unknown",
  );

  await plant.apply("lot.split", { lot: "W10", into: [{ name: "W10a", quantity: "1" }] });
  expect(await valuesOf("lot", "W10a")).toEqual(await valuesOf("lot", "W10"));
});

test("a change needs a reason and is audited, and a retired property keeps its values", async () => {
  const change = { kind: "lot", record: "W9", values: { Grade: "C" } };
  expect((await plant.refused("property.set", change)).code).toBe("property.needs-reason");
  const id = randomUUID();
  await plant.apply("property.set", { ...change, reason: "Retested" }, id);
  const [{ changes }] = await plant.sql("select changes from commands where id = $1", [id]);
  expect(changes).toMatchObject([{ old: { Grade: "A" }, new: { Grade: "C" } }]);

  const grade = { kind: "lot", name: "Grade", type: "text" };
  expect((await plant.refused("property.define", { ...grade, type: "integer" })).code).toBe(
    "property.in-use",
  );
  await plant.apply("property.define", { ...grade, retired: true });
  expect((await plant.refused("property.set", { ...change, reason: "x" })).code).toBe(
    "property.retired",
  );
  expect((await valuesOf("lot", "W9")).Grade).toBe("C");
});

test("master data's values take the right to edit it, and can be searched", async () => {
  const guard = { kind: "equipment", record: "Slitter", values: { Guarded: true } };
  expect((await (await plant.as("operator")).refused("property.set", guard)).code).toBe(
    "forbidden",
  );
  await plant.apply("property.set", guard);
  const { records } = await plant.get("/api/properties/search?kind=equipment&where=Guarded%3Dtrue");
  expect(records).toEqual([{ record: "Slitter", name: "Site/Area/Slitter" }]);
});

test("a run cannot end without its required values, on tablet and server alike", async () => {
  const slots = [{ name: "Roll", role: "output", material: "roll" }];
  await plant.apply("operation.define", {
    code: "slit",
    name: "Slit",
    equipment: ["Slitter"],
    slots,
  });
  const operator = await plant.person("operator", "operator");
  const tablet = await testTablet(plant, operator);
  const run = randomUUID();
  await tablet.record(predictBegin, { run, operation: "slit", equipment: "Slitter" });
  const end = {
    run,
    inputs: [],
    outputs: [{ slot: "Roll", id: randomUUID(), name: "R1", quantity: "5" }],
  };

  for (const [name, material] of [["Blade"], ["Size.Width", "roll"]]) {
    await tablet.sync();
    expect((await tablet.record(predictEnd, end)).refusal.rows).toEqual([{ name }]);
    expect((await operator.refused("run.end", end)).message).toContain(`${name} is required.`);
    await tablet.record(predictRunValues, {
      kind: "run",
      record: run,
      material,
      values: { [name]: "12" },
    });
  }
  await tablet.record(predictEnd, end);
  await tablet.sync();
  expect(await valuesOf("run", run)).toEqual({ Blade: "12" });
  expect(await valuesOf("lot", "R1")).toEqual({ "Size.Width": "12" });
});

test("a serial keeps its own value, and the others need one or take the material's", async () => {
  await plant.apply("material.define", { code: "reel", unit: "ea" });
  const slots = [{ name: "Reels", role: "output", material: "reel", source: "sublots" }];
  await plant.apply("operation.define", {
    code: "wind",
    name: "Wind",
    equipment: ["Slitter"],
    slots,
  });
  const winder = await plant.person("winder", "operator");
  const tablet = await testTablet(plant, winder);

  for (const isShared of [true, false]) {
    const run = randomUUID();
    const [first, second] = [1, 2].map((count) => ({
      id: randomUUID(),
      name: `${isShared}-${count}`,
    }));
    const reels = {
      slot: "Reels",
      id: randomUUID(),
      name: `${isShared}`,
      serials: [first, second],
    };
    const end = { run, inputs: [], outputs: [reels] };
    const enter = (values, more) =>
      tablet.record(predictRunValues, { kind: "run", record: run, values, ...more });
    await tablet.record(predictBegin, { run, operation: "wind", equipment: "Slitter" });
    await enter({ Blade: "1" });
    await enter({ "Size.Width": "7" }, { material: "reel", serial: first.id });
    await tablet.sync();
    expect((await tablet.record(predictEnd, end)).refusal.rows).toEqual([{ name: "Size.Width" }]);
    expect((await winder.refused("run.end", end)).message).toBe("Size.Width is required.");

    await enter(
      { "Size.Width": "8" },
      { material: "reel", serial: isShared ? undefined : second.id },
    );
    await tablet.record(predictEnd, end);
    await tablet.sync();
    expect(await valuesOf("lot", first.name)).toEqual({ "Size.Width": "7" });
    expect(await valuesOf("lot", second.name)).toEqual({ "Size.Width": "8" });
  }
});
