import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { isInClass } from "./replica";

let plant, ana, tablet;
const materials = ["WHEAT", "RYE", "SALT"];
const define = (input) => plant.apply("class.define", { kind: "material", ...input });
const refused = (input) => plant.refused("class.define", { kind: "material", ...input });

async function inClass(kind, member, code) {
  const [{ is }] = await plant.sql("select fn.in_class($1, $2, $3) as is", [kind, member, code]);
  await tablet.sync();
  expect(await isInClass(tablet.view, kind, member, code)).toBe(is);
  return is;
}

beforeAll(async () => {
  plant = await testPlant();
  for (const code of materials) await plant.apply("material.define", { code, unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Area/Mixer" });
  ana = await plant.person("ana", "operator");
  tablet = await testTablet(plant, ana);
});
afterAll(() => plant.close());

test("a member belongs to its classes and to those around them", async () => {
  await define({ code: "Dry" });
  await define({ code: "Flour", parent: "dry", members: ["wheat"] });
  await define({ code: "Allergen", members: ["WHEAT"] });
  expect(await inClass("material", "WHEAT", "DRY")).toBe(true);
  expect(await inClass("material", "WHEAT", "Allergen")).toBe(true);
  expect(await inClass("material", "RYE", "Dry")).toBe(false);
  expect(await inClass("equipment", "WHEAT", "Dry")).toBe(false);

  await define({ code: "Flour", members: ["WHEAT", "RYE"] });
  expect(await inClass("material", "RYE", "Dry")).toBe(true);
  await define({ code: "Flour", parent: null });
  expect(await inClass("material", "RYE", "Dry")).toBe(false);
  expect(await inClass("material", "RYE", "Flour")).toBe(true);
});

test("equipment joins by path and a person by login", async () => {
  await define({ kind: "equipment", code: "Mixers", members: ["Site/Area/Mixer"] });
  await define({ kind: "person", code: "Bakers", members: ["Ana"] });
  expect(await inClass("equipment", "Mixer", "Mixers")).toBe(true);
  expect(await inClass("person", ana.id, "Bakers")).toBe(true);
});

test("unknown names, stale versions and nesting past the limit are refused", async () => {
  expect((await refused({ code: "X", members: ["GOLD"] })).code).toBe("material.unknown");
  expect((await refused({ kind: "person", code: "X", members: ["zed"] })).message).toContain("zed");
  expect((await refused({ code: "X", parent: "Nope" })).message).toBe("There is no class Nope.");
  await define({ code: "L1" });
  expect((await refused({ code: "L1", version: 0 })).code).toBe("record.exists");
  for (let depth = 2; depth <= limits.classDepth; depth++) {
    await define({ code: `L${depth}`, parent: `L${depth - 1}` });
  }
  expect((await refused({ code: "X", parent: `L${limits.classDepth}` })).code).toBe(
    "class.too-deep",
  );
  await define({ code: "L0" });
  expect((await refused({ code: "L1", parent: "L0" })).code).toBe("class.too-deep");
  expect((await refused({ code: "L1", parent: "L3" })).code).toBe("class.circle");
});

test("after any edits, membership is what walking up the parents gives", async () => {
  const names = ["A", "B", "C", "D"];
  const model = new Map(names.map((code) => [code, { parent: null, members: [] }]));
  for (const code of names) await define({ code });
  const upFrom = (code) => (code ? [code, ...upFrom(model.get(code).parent)] : []);
  const name = fc.constantFrom(...names);
  const edit = fc.record({ code: name, parent: fc.option(name), members: fc.subarray(materials) });

  for (const { code, ...rest } of fc.sample(edit, { seed: 3, numRuns: 20 })) {
    const { error } = await plant.send("class.define", { kind: "material", code, ...rest });
    expect(error?.code).toBe(upFrom(rest.parent).includes(code) ? "class.circle" : undefined);
    if (!error) model.set(code, rest);
    const holders = names.filter((each) => model.get(each).members.includes("RYE"));
    for (const each of names) {
      expect(await inClass("material", "RYE", each)).toBe(holders.flatMap(upFrom).includes(each));
    }
  }
});
