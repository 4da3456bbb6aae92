import { expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

test("runs can be listed for one piece of equipment and one period", async () => {
  const plant = await testPlant();
  await plant.apply("material.define", { code: "tea", unit: "kg" });
  for (const equipment of ["Dryer", "Roller"]) {
    await plant.apply("equipment.define", { path: `Site/Area/${equipment}` });
    const outputs = [{ name: equipment, material: "tea", quantity: "1" }];
    await plant.apply("run.record", { equipment, inputs: [], outputs });
  }
  const listed = async (query) =>
    (await plant.get(`/api/runs?${query}`)).runs.map(({ equipment }) => equipment);
  expect(await listed("equipment=Site/Area/Dryer&from=2000-01-01T00:00:00Z")).toEqual(["Dryer"]);
  expect(await listed("to=2000-01-01T00:00:00Z")).toEqual([]);
  expect(await listed("from=2999-01-01T00:00:00Z")).toEqual([]);
  await plant.close();
});
