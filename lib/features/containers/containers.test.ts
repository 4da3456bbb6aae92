import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectLedgerToBalance, productionData } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "phone", unit: "ea" });
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Dock" });
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

const start = (name, children, more = {}) =>
  plant.apply("lot.start", { name, material: "phone", children, ...more });
const namesIn = async (parent) =>
  (await plant.get(`/api/lots?parent=${encodeURIComponent(parent)}`)).lots.map(({ name }) => name);

describe("lot.start", () => {
  test("nests patterns, and children take the parent's details", async () => {
    const units = { count: 3, pattern: "{parent}-###", first: 9, level: "unit" };
    const result = await plant.send("lot.start", {
      name: "P#1",
      material: "PHONE",
      location: "Dock",
      expires: "2130-01-31",
      children: { count: 2, pattern: "{parent}/T#", level: "tray", children: units },
    });
    expect(result.output).toMatchObject({ lots: 9, quantity: "6", unit: "ea" });
    expect(await namesIn("P#1/T2")).toEqual(["P#1/T2-009", "P#1/T2-010", "P#1/T2-011"]);
    expect(await plant.lot("P#1")).toMatchObject({ quantity: "6", isContainer: true });
    expect(await plant.lot("P#1/T1-011")).toMatchObject({
      material: "phone",
      quantity: "1",
      level: "unit",
      location: "Site/Dock",
      expires: "2130-01-31",
    });
  });

  test("a counter runs on across parents without {parent}, and outgrows its width", async () => {
    await start("Q", {
      count: 2,
      pattern: "Q#",
      children: { count: 2, pattern: "U#.###", first: 8 },
    });
    expect(await namesIn("Q2")).toEqual(["U10.010", "U11.011"]);
  });

  test("a numbering rule names each level, and skips a name that is taken", async () => {
    const rule = (code, ...parts) => plant.apply("numbering.define", { code, parts });
    const field = (name) => ({ kind: "field", field: name });
    await rule("trays", field("parent"), { kind: "counter", digits: 2 });
    await rule("serials", field("material"), { kind: "counter", digits: 3, start: 7 });
    await plant.apply("lot.start", { name: "PHONE008" });

    await start("R", { count: 2, rule: "trays", children: { count: 2, rule: "serials" } });
    expect(await namesIn("R")).toEqual(["R01", "R02"]);
    expect(await namesIn("R01")).toEqual(["phone007", "phone009"]);
    expect(await namesIn("R02")).toEqual(["phone010", "phone011"]);

    const refusalOf = async (children) =>
      (await plant.refused("lot.start", { name: "R2", material: "phone", children })).code;
    expect(await refusalOf({ count: 1, rule: "missing" })).toBe("numbering.unknown");
    expect(
      await refusalOf({ count: 2, rule: "serials", children: { count: 1, rule: "trays" } }),
    ).toBe("numbering.missing-field");
    expect(await plant.lot("R2")).toBeUndefined();
  });

  test("takes names, the sender's ids and another unit", async () => {
    const ids = [randomUUID(), randomUUID()];
    const children = { names: ["Bag A", "Bag B"], ids, quantity: "500" };
    await start("Bags", children, { material: "flour", unit: "g" });
    expect(await plant.lot("Bag B")).toMatchObject({ id: ids[1], quantity: "0.5", unit: "kg" });
  });

  test("lists every repeated or taken name, and writes nothing", async () => {
    await plant.apply("lot.start", { name: "Taken" });
    const before = await productionData(plant);
    const error = await plant.refused("lot.start", {
      name: "R",
      material: "phone",
      children: { names: ["a", "A", "b", "taken", "R"] },
    });
    expect(error.code).toBe("lot.name-taken");
    expect(error.details.rows.map(({ name }) => name).sort()).toEqual(["A", "R", "taken"]);
    expect(await productionData(plant)).toEqual(before);
  });

  const nested = (depth) =>
    depth && { count: 1, pattern: "{parent}#", children: nested(depth - 1) || undefined };
  test.each([
    ["limit of 1000000", { count: 1000, pattern: "a#", children: { count: 1000, pattern: "b#" } }],
    ["limit of 8 levels", nested(9)],
    ["limit of 120 characters", { count: 10, pattern: `${"x".repeat(119)}#` }],
    ["limit of 200000", { names: Array(200_001).fill("n") }],
    ["give one of", { count: 2 }],
  ])("refuses at once: %s", async (words, children) => {
    const error = await plant.refused("lot.start", { name: "L", material: "phone", children });
    expect(error).toMatchObject({ code: "input.invalid", message: expect.stringContaining(words) });
  });

  test("the deepest start fits, and cannot go into one more container", async () => {
    await start("Deep", nested(8));
    await plant.apply("lot.start", { name: "Deeper" });
    const error = await plant.refused("lot.associate", { parent: "Deeper", children: ["Deep"] });
    expect(error.code).toBe("lot.too-deep");
  });
});

describe("packing", () => {
  test("lots join at the container's place, and leave again", async () => {
    await start("Tray", { names: ["S1", "S2"] });
    await plant.apply("lot.start", { name: "Pallet", location: "Dock" });
    await plant.apply("lot.associate", { parent: "Pallet", children: ["Tray", "tray"] });
    expect(await plant.lot("Pallet")).toMatchObject({ quantity: "2", unit: "ea" });
    expect(await plant.lot("S1")).toMatchObject({ location: "Site/Dock", parent: "Tray" });
    await plant.apply("lot.disassociate", { parent: "Tray", children: ["S1"] });
    expect(await plant.lot("Pallet")).toMatchObject({ quantity: "1" });
    expect(await plant.lot("S1")).toMatchObject({ parent: null });
  });

  test("refuses loops, second parents, parents with stock and strangers", async () => {
    await start("Box", { count: 1, pattern: "Inner", children: { names: ["B1"] } });
    await plant.apply("lot.start", { name: "Loose", material: "phone", quantity: "3" });
    for (const [type, parent, child, code] of [
      ["lot.associate", "Inner", "Box", "lot.loop"],
      ["lot.associate", "Box", "Box", "lot.loop"],
      ["lot.associate", "Box", "B1", "lot.has-parent"],
      ["lot.associate", "Loose", "Box", "lot.has-stock"],
      ["lot.associate", "Box", "Nothing", "lot.unknown"],
      ["lot.disassociate", "Box", "B1", "lot.not-inside"],
    ]) {
      expect((await plant.refused(type, { parent, children: [child] })).code).toBe(code);
    }
  });
});
