import { readdirSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { hasReferenceData, referenceFile } from "@/lib/testing/reference-data";
import { appliedCommands, imported } from "../definitions/testing/files";

const instance = (...path) => referenceFile("b2mml", "instances", ...path);

describe.skipIf(!hasReferenceData)("published B2MML documents", () => {
  let plant;
  beforeAll(async () => {
    plant = await testPlant();
  });
  afterAll(() => plant.close());

  const loaded = [];
  function load(folder, start) {
    const name = readdirSync(instance(folder)).find((each) => each.startsWith(start));
    return imported(plant, name, readFileSync(instance(folder, name)));
  }
  async function accepted(folder, start) {
    const result = await load(folder, start);
    expect(result.faults).toEqual([]);
    loaded.push([folder, start]);
    return result;
  }
  const values = async (kind, record) =>
    Object.fromEntries(
      (
        await plant.sql(
          "select property, value from property_values where kind = $1 and record = $2",
          [kind, record],
        )
      ).map(({ property, value }) => [property, value]),
    );
  const order = async (code) =>
    (await plant.sql("select record from fn.order_views where code = $1", [code]))[0].record;

  test("Courbon: a material, its lot, and a container that is not valid", async () => {
    for (const start of ["MAT", "LOT", "INV"]) await accepted("courbon-v0401", start);
    expect(await plant.sql("select code, name, unit from materials")).toEqual([
      { code: "CRBN0001", name: "Product Courbon0001", unit: "kg" },
    ]);
    expect(await values("material", "CRBN0001")).toEqual({ HazardousMaterialWarning: "C, XN" });
    const shared = { material: "CRBN0001", number: "CRBN0001_LOT01", expires: "2013-12-08" };
    expect(await plant.lot("CRBN0001_LOT01")).toMatchObject({
      ...shared,
      quantity: "0",
      status: "complete",
    });
    expect(await plant.lot("CRBN0001_LOT01_01")).toMatchObject({
      ...shared,
      quantity: "24.91",
      unit: "kg",
      status: "hold",
    });
  });

  test("Courbon: a production order with what it consumes", async () => {
    const { notes } = await accepted("courbon-v0401", "PRO");
    expect(await order("258456")).toMatchObject({
      material: "SO1215",
      quantity: "1",
      unit: "kg",
      state: "released",
      bill: "Order 258456",
    });
    expect(await plant.sql("select name from materials where code = 'SO1215'")).toEqual([
      { name: "Final 1215" },
    ]);
    const [{ lines }] = await plant.sql("select lines from bills");
    expect(lines.map(({ material, quantity }) => `${quantity} ${material}`)).toEqual([
      "5 CRBN0001",
      "50 CRBN0002",
      "811 CRBN0001",
      "100 CRBN0003",
    ]);
    expect(notes).toContainEqual(expect.stringContaining("SegmentRequirement/ProductionParameter"));
  });

  test.each([
    ["courbon-v0401", "PES", "SyncProductionPerformance"],
    ["batchml", "cough", "BatchInformation"],
    ["batchml", "Production", "BatchProductionRecord"],
  ])("%s %s is refused for what it is", async (folder, start, name) => {
    await expect(load(folder, start)).rejects.toMatchObject({
      code: "b2mml.not-importable",
      values: { name },
    });
  });

  test("Ampla: a hierarchy with levels, classes and properties", async () => {
    await accepted("ampla-v0400", "sample");
    const rows = await plant.sql(`select id, path, level from equipment order by path collate "C"`);
    expect(rows.map(({ path, level }) => `${path}: ${level}`)).toEqual([
      "AcmeMining: enterprise",
      "AcmeMining/Applications: site",
      "AcmeMining/NorthMine: site",
      "AcmeMining/NorthMine/ConveyorLoop: area",
      "AcmeMining/NorthMine/CrusherPlant: area",
      "AcmeMining/NorthMine/WasteStorage: area",
      "AcmeMining/SouthMine: site",
      "AcmeMining/SouthMine/ProcessPlant: area",
    ]);
    expect(rows.map(({ id }) => id)).toEqual(rows.map(({ path }) => path.replaceAll("/", ".")));
    expect(await values("equipment", "AcmeMining.NorthMine.CrusherPlant")).toEqual({
      "Ampla.Name": "CrusherPlant",
      DriveType: "Electric",
      Manufacturer: "Unknown",
      MaxThroughput: "850",
    });
    expect(await plant.sql("select type from properties where name = 'MaxThroughput'")).toEqual([
      { type: "integer" },
    ]);
    expect(await plant.sql("select code, parent, members from classes order by code")).toEqual([
      { code: "Crusher", parent: null, members: ["AcmeMining.SouthMine.ProcessPlant"] },
      {
        code: "Crusher.JawCrusher",
        parent: "Crusher",
        members: ["AcmeMining.NorthMine.ConveyorLoop", "AcmeMining.NorthMine.CrusherPlant"],
      },
    ]);
  });

  test("COCOP: an order takes the amount, not the rate", async () => {
    await plant.apply("equipment.define", { path: "Smelter/fsf" });
    const { counts, notes } = await accepted("cocop-v0600", "ProcessProductionSchedule.xml");
    expect(counts).toEqual({ materials: [1, 0, 0], orders: [1, 0, 0] });
    expect(await order("my-identifier-1")).toMatchObject({
      material: "matte",
      quantity: "11.9",
      unit: "t",
      due: "2019-04-24",
      equipment: "fsf",
    });
    expect(notes).toContainEqual(expect.stringMatching(/my-identifier-2 .* makes no order/));
  });

  test.each([
    ["DateTimeKinds", /has no ID/],
    ["EmptyItems", /has no ID/],
    ["EmptySched", /^$/],
    ["SchedulingParams", /extension ProductionRequest\/SchedulingParameters is not known/],
  ])("COCOP: %s is valid, and makes no order", async (name, words) => {
    const { counts, notes } = await accepted("cocop-v0600", `ProcessProductionSchedule_${name}`);
    expect(counts).toEqual({});
    expect(notes.join("\n")).toMatch(words);
  });

  test.each([
    ["EndBeforeStart", ["LatestEndTime 2019-04-24T15:30:00Z is before"]],
    ["InvalidCreationTime", ["CreationDateTime “2019-04-24T14:10:2sdf5Z” is not a date"]],
    ["InvalidDate", ["EarliestStartTime “dsf2019-04-24T15:00:00Z” is not a date"]],
    [
      "InvalidEqElemLevel",
      ["“ProcessCedfll” is not one of B2MML’s values for EquipmentElementLevel"],
    ],
    ["InvalidMatUse", ["“Producedsdf” is not one of B2MML’s values for MaterialUse"]],
    ["InvalidQuantityDataType", ["“Textsdf” is not one of B2MML’s values for DataType"]],
    [
      "InvalidQuantityValue",
      ["“41fs.9” is not a number", "“faflse” is not true or false", "“0r3” is not a whole number"],
    ],
  ])("COCOP: %s is refused at its line", async (name, reasons) => {
    const file = `Neg_ProcessProductionSchedule_${name}.xml`;
    const lines = readFileSync(instance("cocop-v0600", file), "utf8").split("\n");
    const expected = reasons.map((reason) => {
      const [value] = /(?<=“).*(?=”)|2019\S*/.exec(reason);
      const line = lines.findIndex((text) => text.includes(`>${value}<`)) + 1;
      return expect.stringContaining(`${file}, line ${line}: ${reason}`);
    });
    expect(await load("cocop-v0600", file)).toMatchObject({ saved: false, faults: expected });
  });

  test("each of them again changes nothing", async () => {
    const before = await appliedCommands(plant);
    expect(loaded).toHaveLength(10);
    for (const file of loaded) {
      expect(await load(...file)).toMatchObject({ saved: true, changes: [] });
    }
    expect(await appliedCommands(plant)).toBe(before);
  });
});
