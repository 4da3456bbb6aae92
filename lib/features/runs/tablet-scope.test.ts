import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { equipmentTable } from "../equipment/replica";
import { lotTable } from "../lots/replica";
import { runTable } from "./replica";

let plant;
let operator;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  await plant.apply("material.define", { code: "part", unit: "ea" });
  for (const path of ["North/Hall/Press", "North/Hall/Rack", "South/Shed/Lathe"]) {
    await plant.apply("equipment.define", { path });
  }
});
afterAll(() => plant.close());

const bind = ({ id }, station, version = 1) =>
  plant.apply("device.update", { id, name: id, station, version });
const receive = (name, location) =>
  plant.apply("lot.receive", { name, material: "part", quantity: "5", location });
const hold = (name) => plant.apply("lot.hold", { lots: [name], reason: "Suspect" });

async function boundTo(station) {
  const tablet = await testTablet(plant, operator);
  await bind(tablet, station);
  return tablet;
}

async function lotsOn(tablet, prefix) {
  await tablet.sync();
  const names = (await tablet.view.all(lotTable)).map(({ name }) => name);
  return names.filter((name) => name.startsWith(prefix)).sort();
}

test("a bound tablet holds its site's lots and runs, and rebinding pulls afresh", async () => {
  await receive("a-north", "Rack");
  await receive("a-south", "Lathe");
  await receive("a-nowhere");
  const equipment = ["Press", "Lathe"];
  await plant.apply("operation.define", { code: "work", name: "Work", equipment, slots: [] });
  const [north, south] = [randomUUID(), randomUUID()];
  await plant.apply("run.begin", { run: north, operation: "work", equipment: "Press" });
  await plant.apply("run.begin", { run: south, operation: "work", equipment: "Lathe" });
  const tablet = await testTablet(plant, operator);
  const runs = async () => (await tablet.view.all(runTable)).map(({ id }) => id);
  expect(await lotsOn(tablet, "a-")).toEqual(["a-north", "a-nowhere", "a-south"]);
  expect(await runs()).toHaveLength(2);

  await bind(tablet, "Press");
  expect(await lotsOn(tablet, "a-")).toEqual(["a-north", "a-nowhere"]);
  expect(await runs()).toEqual([north]);
  expect((await tablet.view.all(equipmentTable)).map(({ name }) => name)).toContain("Lathe");

  await bind(tablet, "Lathe", 2);
  expect(await lotsOn(tablet, "a-")).toEqual(["a-nowhere", "a-south"]);
  expect(await runs()).toEqual([south]);
});

test("lots come and go as they are moved, held and released", async () => {
  const tablet = await boundTo("Press");
  const lots = ["b-0", "b-1", "b-2"].map((name) => ({ name, place: "Lathe", isHeld: false }));
  for (const { name } of lots) await receive(name, "Lathe");
  const steps = fc.tuple(fc.nat(2), fc.constantFrom("Rack", "Lathe", "toggle"));
  for (const [index, step] of fc.sample(steps, { seed: 5, numRuns: 20 })) {
    const lot = lots[index];
    if (step === "toggle") {
      await plant.apply(lot.isHeld ? "lot.release" : "lot.hold", {
        lots: [lot.name],
        reason: "QA",
      });
      lot.isHeld = !lot.isHeld;
    } else {
      await plant.apply("lot.move", { lots: [lot.name], location: step });
      lot.place = step;
    }
    const wanted = lots.filter(({ place, isHeld }) => isHeld || place === "Rack");
    expect(await lotsOn(tablet, "b-")).toEqual(wanted.map(({ name }) => name));
  }
});

test("serials made in bulk stay on the server, except one with a hold of its own", async () => {
  const tablet = await boundTo("Press");
  const start = {
    material: "part",
    location: "Rack",
    children: { count: 500, pattern: "{parent}-###" },
  };
  await plant.apply("lot.start", { ...start, name: "c-tray" });
  expect(await lotsOn(tablet, "c-")).toEqual(["c-tray"]);
  const name = "c-tray-007";
  await hold(name);
  expect(await lotsOn(tablet, "c-")).toEqual(["c-tray", name]);

  await plant.apply("lot.release", { lots: [name], reason: "Fine" });
  await plant.apply("lot.move", { lots: ["c-tray"], location: "Lathe" });
  expect(await lotsOn(tablet, "c-")).toEqual([]);
  await hold("c-tray");
  expect(await lotsOn(tablet, "c-")).toEqual(["c-tray", name]);
});

test("the scope holds across pages", async () => {
  const tablet = await boundTo("Press");
  const count = limits.pullRows + 10;
  await plant.sql(
    `insert into lots (id, command_seq, created_at, stamp, name, quantity, status, origin, location)
     select gen_random_uuid(), 1, now(), pg_current_xact_id(), 'd-' || name || n, 1, 'complete', 'received', id
     from generate_series(1, $1) n, equipment where name in ('Rack', 'Lathe')`,
    [count],
  );
  const names = await lotsOn(tablet, "d-");
  expect(names).toHaveLength(count);
  expect(names.filter((name) => !name.startsWith("d-Rack"))).toEqual([]);
});
