import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { hourMs } from "@/lib/kernel/dates";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { predictBegin } from "../runs/predict";

let plant;
let operator;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  const equipment = ["Press", "Lathe"];
  for (const name of equipment) {
    await plant.apply("equipment.define", { path: `Site/Hall/${name}`, capacity: 9 });
  }
  await plant.apply("operation.define", { code: "work", name: "Work", equipment, slots: [] });
});
afterAll(() => plant.close());

const beginning = (equipment) => ({ run: randomUUID(), operation: "work", equipment });

async function refusalOn(tablet, equipment) {
  await tablet.sync();
  return (await tablet.record(predictBegin, beginning(equipment))).refusal?.code;
}

test("a tablet refuses a run on equipment that is down, until it is available again", async () => {
  const tablet = await testTablet(plant, operator);
  await plant.apply("equipment.set-status", { equipment: "Press", status: "down", version: 1 });
  expect(await refusalOn(tablet, "Press")).toBe("equipment.unavailable");
  await plant.apply("equipment.set-status", {
    equipment: "Press",
    status: "available",
    version: 2,
  });
  expect(await refusalOn(tablet, "Press")).toBeUndefined();
  await tablet.sync();
  expect(await tablet.states()).toEqual(["done"]);
});

test("a reservation bars others on a tablet, until it runs out", async () => {
  const holder = await plant.person("holder", "supervisor");
  await holder.apply("equipment.reserve", { equipment: ["Lathe"], seconds: 600 });
  expect(await refusalOn(await testTablet(plant, operator), "Lathe")).toBe("equipment.reserved");
  expect(await refusalOn(await testTablet(plant, holder), "Lathe")).toBeUndefined();
  const later = await testTablet(plant, operator, { now: () => new Date(Date.now() + hourMs) });
  expect(await refusalOn(later, "Lathe")).toBeUndefined();
});
