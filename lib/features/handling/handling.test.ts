import { afterAll, beforeAll, expect, test } from "vitest";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "bar", unit: "ea" });
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  for (const path of ["Site/Store", "Site/Dock"]) await plant.apply("equipment.define", { path });
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

const reason = "Because";
const receive = (name, quantity, more) =>
  plant.apply("lot.receive", { name, material: "bar", quantity, ...more });
const weighing = (secondQuantity) => ({ secondQuantity, secondUnit: "kg" });
const code = async (type, input) => (await plant.refused(type, input)).code;
const pallet = (name) =>
  plant.apply("lot.start", {
    name,
    material: "bar",
    children: { count: 2, pattern: "{parent}#", children: { count: 2, pattern: "{parent}#" } },
  });
const linksOf = async (activity) => {
  const links = await plant.sql(
    `select concat_ws(' ', role, name, trim_scale(links.quantity)) as link
    from links join lots on lots.id = lot_id where activity_id = $1 order by 1`,
    [activity],
  );
  return links.map(({ link }) => link);
};

test("parts take their share of weight, the expiry and the holds of their source", async () => {
  await receive("A", "5", { ...weighing("110"), expires: "2131-05-01", location: "Store" });
  await plant.apply("lot.hold", { lots: ["A"], reason });
  const into = [
    { name: "A1", quantity: "1" },
    { name: "A2", quantity: "3" },
  ];
  const { activity } = await plant.apply("lot.split", { lot: "A", into, location: "Dock" });
  await plant.apply("lot.release", { lots: ["A"], reason });
  expect(await plant.lot("A")).toMatchObject({
    quantity: "1",
    secondQuantity: "22",
    status: "complete",
  });
  expect(await plant.lot("A2")).toMatchObject({
    quantity: "3",
    secondQuantity: "66",
    status: "hold",
    expires: "2131-05-01",
    location: "Site/Dock",
  });
  expect(await linksOf(activity)).toEqual(["input A 4", "output A1 1", "output A2 3"]);
  expect(await code("lot.split", { lot: "A", into: [{ name: "A3", quantity: "2" }] })).toBe(
    "lot.short",
  );
  expect(await code("lot.merge", { lots: ["A", "A1"], name: "A4" })).toBe("lot.on-hold");
});

test("a merged lot sums its sources and expires with the earliest", async () => {
  await receive("B1", "2", { ...weighing("40"), expires: "2131-05-01" });
  await receive("B2", "3", { ...weighing("61.5"), expires: "2130-01-01" });
  await receive("B3", "3", { material: "flour" });
  expect(await code("lot.merge", { lots: ["B1", "B3"], name: "B" })).toBe("lot.mixed-materials");
  expect(await code("lot.merge", { lots: ["B1", "B2"], name: "b3" })).toBe("lot.name-taken");
  const { activity } = await plant.apply("lot.merge", { lots: ["B1", "B2"], name: "B" });
  expect(await plant.lot("B")).toMatchObject({
    quantity: "5",
    secondQuantity: "101.5",
    expires: "2130-01-01",
  });
  expect(await linksOf(activity)).toEqual(["input B1 2", "input B2 3", "output B 5"]);
});

test("a container moves with its contents, and a child that moves alone leaves it", async () => {
  await pallet("C");
  expect(await plant.apply("lot.move", { lots: ["C", "C11"], location: "Dock" })).toMatchObject({
    lots: 7,
  });
  expect(await plant.lot("C11")).toMatchObject({ parent: "C1", location: "Site/Dock" });
  await plant.apply("lot.move", { lots: ["C1"], location: "Store" });
  expect(await plant.lot("C1")).toMatchObject({ parent: null, quantity: "2" });
  expect(await plant.apply("lot.terminate", { lots: ["C"], reason })).toEqual({ lots: 4 });
  expect(await plant.lot("C21")).toMatchObject({ status: "terminated", quantity: "0" });
  expect(await code("lot.move", { lots: ["C21"], location: "Store" })).toBe("lot.closed");
});

test("counts, scrap and returns keep count and weight together", async () => {
  await receive("D", "10", weighing("200"));
  expect(await plant.apply("lot.adjust", { lot: "D", quantity: "8", reason })).toMatchObject({
    difference: "-2",
  });
  await plant.apply("lot.ship", { lines: [{ lot: "D" }], customer: "Shop" });
  expect(await code("lot.return", { lot: "D", quantity: "9", reason })).toBe("lot.not-shipped");
  await plant.apply("lot.return", { lot: "D", quantity: "3", reason });
  expect(await plant.lot("D")).toMatchObject({
    quantity: "3",
    secondQuantity: "60",
    status: "complete",
  });
  await plant.apply("lot.scrap", { lot: "D", quantity: "3", reason });
  expect(await plant.lot("D")).toMatchObject({
    quantity: "0",
    secondQuantity: "0",
    status: "scrapped",
  });
});

test("consuming a container links each lot in it, and takes it only whole", async () => {
  await pallet("E");
  const run = (quantity) => ({
    inputs: [{ lot: "E", quantity }],
    outputs: [{ name: "Frame", material: "bar", quantity: "1" }],
  });
  expect(await code("run.record", run("3"))).toBe("lot.part-of-parent");
  expect(await linksOf((await plant.apply("run.record", run("4"))).run)).toEqual([
    "input E11 1",
    "input E12 1",
    "input E21 1",
    "input E22 1",
    "output Frame 1",
  ]);
  expect(await plant.lot("E")).toMatchObject({ quantity: "0" });
});

test("shipping a container records each lot with stock; an empty one stays behind", async () => {
  await pallet("F");
  await plant.apply("lot.adjust", { lot: "F11", quantity: "0", reason });
  await plant.apply("lot.ship", { lines: [{ lot: "F" }], customer: "Depot" });
  const shipped = await plant.sql(
    "select name from shipments join lots on lots.id = lot_id where customer = 'Depot' order by 1",
  );
  expect(shipped.map(({ name }) => name)).toEqual(["F12", "F21", "F22"]);
  expect(await plant.lot("F2")).toMatchObject({ status: "shipped", parent: "F" });
  expect(await plant.lot("F11")).toMatchObject({ status: "active", parent: null });
});

test("an emptied container of mixed units cannot be shipped", async () => {
  await receive("G1", "0");
  await receive("G2", "0", { material: "flour" });
  await plant.apply("lot.start", { name: "G" });
  await plant.apply("lot.associate", { parent: "G", children: ["G1", "G2"] });
  expect(await code("lot.ship", { lines: [{ lot: "G" }], customer: "Shop" })).toBe("lot.empty");
});

test("tablets hear of a tray between a consumed pallet and its lots", async () => {
  await plant.apply("lot.start", { name: "H" });
  await plant.apply("lot.start", { name: "H1", material: "bar", children: { names: ["H11"] } });
  await plant.apply("lot.associate", { parent: "H", children: ["H1"] });
  await plant.apply("lot.merge", { lots: ["H"], name: "H-all" });
  const stamps = await plant.sql(
    "select distinct stamp from lots where name in ('H', 'H1', 'H-all')",
  );
  expect(stamps).toHaveLength(1);
});
