import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["rye", "salt"]) await plant.apply("material.define", { code, unit: "kg" });
  for (const path of ["Site/Store/Bin", "Site/Mill/Sieve"])
    await plant.apply("equipment.define", { path });
  await plant.apply("class.define", { kind: "material", code: "Grain", members: ["rye"] });
  await plant.apply("operation.define", {
    code: "sift",
    name: "Sift",
    equipment: ["Sieve"],
    slots: [],
  });
  const miller = await plant.person("miller", "operator");
  await plant.apply("lot.receive", {
    name: "R_1",
    material: "rye",
    quantity: "1",
    location: "Bin",
    number: "N7",
  });
  await plant.apply("lot.receive", { name: "RX1", material: "salt", quantity: "1" });
  await miller.apply("run.record", {
    operation: "sift",
    inputs: [{ lot: "RX1", quantity: "1" }],
    outputs: [{ name: "S-20", material: "salt", quantity: "1" }],
  });
});
afterAll(() => plant.close());

test.each([
  ["search=r_", ["R_1"]],
  ["search=r?1", ["R_1", "RX1"]],
  ["search=*20", ["S-20"]],
  ["search=n7", ["R_1"]],
  ["name=none", []],
  ["material=SALT&inStock=true", ["S-20"]],
  ["location=Site/Store", ["R_1"]],
  ["materialClass=Grain", ["R_1"]],
  ["operation=SIFT", ["S-20"]],
  ["person=miller", ["S-20"]],
  ["from=2000-01-01T00:00:00Z&to=2001-01-01T00:00:00Z", []],
  ["from=2000-01-01T00:00:00Z", ["R_1", "RX1", "S-20"]],
])("%s", async (query, names) => {
  expect((await plant.get(`/api/lots?${query}`)).lots.map(({ name }) => name)).toEqual(names);
});

test("pages follow on with no lot missed or repeated", async () => {
  const first = await plant.get("/api/lots?limit=2");
  const second = await plant.get(`/api/lots?limit=2&cursor=${first.next}`);
  expect([...first.lots, ...second.lots].map(({ name }) => name)).toEqual(["R_1", "RX1", "S-20"]);
  expect(second.next).toBeNull();
});
