import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { waitingOrders } from "@/components/workflows/station-work";
import { operationTable } from "@/lib/features/operations/replica";
import { consoleActor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { testPlant } from "@/lib/testing/plant";
import { hasReferenceData } from "@/lib/testing/reference-data";
import { testTablet } from "@/lib/testing/tablet";
import { appliedCommands, exported, imported } from "../definitions/testing/files";
import { child, children, textOf } from "../xml/element";
import { readXml } from "../xml/read-xml";
import {
  document,
  message,
  need,
  operationsSchedule,
  property,
  quantity,
} from "./testing/documents";
import { schemaErrors } from "./testing/schema";

let plant;

const load = (text, job) => imported(plant, "erp.xml", text, job);
const faultsOf = async (text) => (await load(text)).faults.join("\n");
async function accepted(text) {
  const result = await load(text);
  expect(result.faults).toEqual([]);
  const before = await appliedCommands(plant);
  expect(await load(text)).toMatchObject({ saved: true, changes: [] });
  expect(await appliedCommands(plant)).toBe(before);
  return result;
}
const order = async (code) =>
  (await plant.sql("select record from fn.order_views where code = $1", [code]))[0]?.record;
const lots = (...MaterialLot) => document("MaterialInformation", { MaterialLot });
const flour = (ID, amount, more) => ({
  ID,
  MaterialDefinitionID: "FLOUR",
  ...more,
  Quantity: amount && quantity(amount, "KGM"),
});
const sublot = (ID, amount) => ({ ID, Quantity: quantity(amount, "kg") });

const equipment = document("EquipmentInformation", {
  ID: "Plant",
  Equipment: {
    ID: "Bakery",
    Description: "Bread &amp; &lt;rolls&gt;",
    EquipmentLevel: "Site",
    EquipmentChild: [
      {
        ID: "L1",
        EquipmentLevel: "ProductionLine",
        EquipmentProperty: {
          ...property("Bowl", "0.25", "double", "MTQ"),
          EquipmentPropertyChild: property("Cooled", "1", "boolean"),
        },
        EquipmentClassID: "Mixers",
      },
      { ID: "L2", EquipmentLevel: "ProcessCell", EquipmentClassID: "Mixers" },
      { ID: "Store", EquipmentLevel: "StorageZone" },
    ],
  },
  EquipmentClass: { ID: "Machines", EquipmentClassChild: { ID: "Mixers" } },
});
const materials = message("Sync", "MaterialInformation", {
  MaterialDefinition: [
    {
      ID: "FLOUR",
      Description: "Harina de Añora",
      MaterialDefinitionProperty: [
        property("BaseUnitOfMeasure", "KG"),
        property("Ash", "0.550", "decimal"),
      ],
      MaterialClassID: "Dry",
    },
    { ID: "DOUGH", MaterialDefinitionProperty: property("BaseUnitOfMeasure", "kg") },
  ],
  MaterialLot: flour("0099", "500", {
    MaterialLotProperty: [property("ExpiryDate", "2099-01-31"), property("Moisture", "14", "int")],
    StorageLocation: { Location: "Store", LocationType: "Equipment" },
  }),
});
const schedule = operationsSchedule(
  "WO-1",
  [need("Produced", "DOUGH", "0.16", "t"), need("Consumed", "FLOUR", "1E5", "g")],
  {
    EndTime: "2026-03-06T23:30:00-05:00",
    HierarchyScope: { EquipmentID: "L1", EquipmentLevel: "ProductionLine" },
  },
);
const scheduleMessage = message("Process", "OperationsSchedule", schedule);

beforeAll(async () => {
  plant = await testPlant();
});
afterAll(() => plant.close());

describe("a V0700 plant", () => {
  test("has no performance to export before its first run", async () => {
    await expect(exported(plant, "b2mml", { format: "performance" })).rejects.toThrow("no-runs");
  });

  test("is previewed, then imported with levels, classes and typed properties", async () => {
    const preview = await load(equipment, { dryRun: true });
    expect(await plant.sql("select from equipment")).toEqual([]);
    expect((await accepted(equipment)).counts).toEqual(preview.counts);
    expect(await plant.sql("select path, level from equipment order by path")).toEqual([
      { path: "Bakery", level: "site" },
      { path: "Bakery/L1", level: "line" },
      { path: "Bakery/L2", level: "line" },
      { path: "Bakery/Store", level: "storage-zone" },
    ]);
    expect(
      await plant.sql(
        "select fn.exported_values('equipment', 'L1') as values, fn.in_class('equipment', 'L2', 'Machines') as is",
      ),
    ).toEqual([
      {
        is: true,
        values: [
          { name: "Bowl", type: "decimal", unit: "m3", value: "0.25" },
          { name: "Bowl.Cooled", type: "yes-no", unit: null, value: "true" },
        ],
      },
    ]);
  });

  test("takes materials in their declared encoding, under any prefix", async () => {
    const prefixed = materials.replace(/<(\/?)/g, "<$1b:").replace("xmlns=", "xmlns:b=");
    const declaration = `<?xml version="1.0" encoding="ISO-8859-1"?>`;
    await accepted(Buffer.from(declaration + prefixed, "latin1"));
    expect(await plant.sql("select name from materials where code = 'FLOUR'")).toEqual([
      { name: "Harina de Añora" },
    ]);
    expect(await plant.lot("0099")).toMatchObject({
      quantity: "500",
      unit: "kg",
      expires: "2099-01-31",
      location: "Bakery/Store",
    });
    expect((await load(materials)).changes).toEqual([]);
  });

  test("lists an imported order at its own station only", async () => {
    await plant.apply("operation.define", {
      code: "MIX",
      name: "Mix",
      equipmentClasses: ["Mixers"],
      slots: [
        { name: "Flour", role: "input", material: "FLOUR" },
        { name: "Dough", role: "output", material: "DOUGH" },
      ],
    });
    await accepted(scheduleMessage);
    const { view } = await testTablet(plant, await plant.person("ana", "operator"));
    const waiting = async (path) => waitingOrders(view, path, await view.all(operationTable));
    expect(await waiting("Bakery/L1")).toMatchObject([
      { code: "WO-1", quantity: "160", unit: "kg", due: "2026-03-06", operation: "MIX" },
    ]);
    expect(await waiting("Bakery/L2")).toEqual([]);
    expect(await plant.sql("select quantity, lines, is_default from bills")).toEqual([
      { quantity: "160", lines: [{ material: "FLOUR", quantity: "100" }], is_default: false },
    ]);
  });

  test("reports what each order consumed and made, as corrected and reversed", async () => {
    const ben = await plant.person("ben", "operator");
    const run = (name, used, made, more) => ({
      inputs: [{ lot: "0099", quantity: used }],
      outputs: [{ name, material: "DOUGH", quantity: made }],
      ...more,
    });
    const forOrder = { order: "WO-1", operation: "MIX", equipment: "L1" };
    const first = await ben.apply("run.record", run("D<1>", "60", "95", forOrder));
    await ben.apply("run.record", run("D2", "5", "8"));
    const { id } = await ben.send("run.record", run("D3", "7", "9", forOrder));
    await plant.apply("command.reverse", { command: id, reason: "Never made" });
    await ben.apply("run.record", run("D4", "40", "64.5", forOrder));
    await plant.apply("run.correct", {
      run: first.run,
      reason: "Misread",
      inputs: [{ lot: "0099", quantity: "61" }],
    });

    async function responses(request) {
      const text = await exported(plant, "b2mml", { format: "performance", ...request });
      const found = [];
      const source = { name: "out", bytes: Buffer.from(text) };
      for await (const { element } of readXml(
        source,
        ({ name }) => name === "OperationsResponse",
      )) {
        const segments = children(element, "SegmentResponse");
        const actuals = segments
          .flatMap((segment) => children(segment, "MaterialActual"))
          .map((actual) => {
            const amount = textOf(actual, "Quantity", "QuantityString");
            return `${textOf(actual, "MaterialUse")} ${amount} ${textOf(actual, "MaterialLotID")}`;
          });
        const person = textOf(child(segments[0], "PersonnelActual"), "PersonID");
        found.push([textOf(element, "OperationsRequestID"), person, ...actuals]);
      }
      return found;
    }
    expect(await responses()).toEqual([
      [
        "WO-1",
        "ben",
        "Consumed 61 0099",
        "Produced 95 D<1>",
        "Consumed 40 0099",
        "Produced 64.5 D4",
      ],
      [undefined, "ben", "Consumed 5 0099", "Produced 8 D2"],
    ]);
    const traced = await exported(plant, "b2mml", { lot: ["D2"] });
    expect(traced.match(/(?<=<MaterialLot>\s+<ID>)[^<]+/g)).toEqual(["0099", "D2"]);
  });

  test("exports equipment and materials that make an empty plant the same", async () => {
    await plant.apply("equipment.define", { path: "Bakery/L1/Ovens", level: "cell-group" });
    await plant.apply("equipment.define", { path: "Bakery/L2/Ovens", capacity: 4 });
    await plant.apply("equipment.define", { path: "Bakery/L2/Cooler", id: "C-7" });
    await plant.apply("material.define", { code: "DOUGH", unit: "kg", shelfLifeDays: 2 });
    await plant.apply("lot.hold", { lots: ["D2"], reason: "Too wet" });
    await plant.apply("material.define", { code: "DOUGH", unit: "kg", shelfLifeDays: null });
    await plant.apply("material.define", { code: "FLOUR", unit: "kg", shelfLifeDays: 200 });
    const other = await testPlant();
    try {
      for (const format of ["equipment", "materials"]) {
        const text = await exported(plant, "b2mml", { format });
        expect((await imported(other, "a.xml", text)).faults).toEqual([]);
        expect((await load(text)).changes).toEqual([]);
      }
      for (const rows of [
        "select id, path, level, capacity, fn.exported_values('equipment', id) from equipment",
        "select code, name, unit, shelf_life_days, fn.exported_values('material', code) from materials",
        "select code, kind, name, parent, members from classes",
        `select name, material, trim_scale(quantity), expires, location, open_holds,
          fn.exported_values('lot', id::text) from lots where reversed_by is null`,
      ]) {
        expect(await other.sql(`${rows} order by 1`)).toEqual(
          await plant.sql(`${rows} order by 1`),
        );
      }
    } finally {
      await other.close();
    }
  });

  test.skipIf(!hasReferenceData).each([
    ["equipment", "Equipment", equipment],
    ["materials", "Material", materials],
    ["performance", "OperationsPerformance", undefined],
  ])("exports %s that passes the schema", async (format, schema, input) => {
    await plant.apply("run.record", {
      inputs: [{ lot: "0099", quantity: "2" }],
      outputs: ["by-product", "scrap"].map((kind) => ({
        name: `${format} ${kind} \uFFFF`,
        material: "DOUGH",
        quantity: "1",
        kind,
      })),
    });
    const text = await exported(plant, "b2mml", { format });
    expect(await schemaErrors(schema, text, ...(input ? [input] : []))).toEqual([]);
  });

  test.skipIf(!hasReferenceData)("was imported from a valid schedule", async () => {
    const spoilt = scheduleMessage.replace("<ID>WO-1</ID>", "");
    const errors = await schemaErrors("OperationsSchedule", scheduleMessage, spoilt);
    expect(errors[0]).toContain("0.xml validates");
    expect(errors[0]).toContain("1.xml fails to validate");
  });
});

describe("schedules", () => {
  const request = (ID, SegmentRequirement, more) =>
    document(
      "ProductionSchedule",
      { ProductionRequest: { ID, SegmentRequirement }, ...more },
      "V0600",
    );
  const made = (material, amount) => ({
    MaterialProducedRequirement: {
      MaterialDefinitionID: material,
      Quantity: quantity(amount, "kg"),
    },
  });

  test("change, cancel and close an order, and never reopen a closed one", async () => {
    await accepted(request("WO-2", made("DOUGH", "10"), { ScheduleState: "Forecast" }));
    expect(await order("WO-2")).toMatchObject({ quantity: "10", state: "planned" });
    const { changes } = await accepted(request("wo-2", made("dough", "12")));
    expect(changes[0].fields).toContainEqual({ field: "quantity", from: "10", to: "12" });
    await accepted(message("Cancel", "ProductionSchedule", { ProductionRequest: { ID: "WO-2" } }));
    expect(await order("WO-2")).toMatchObject({ quantity: "12", state: "cancelled" });

    await accepted(request("WO-2", undefined, { ScheduleState: "Completed" }));
    const { notes } = await accepted(request("WO-2", undefined, { ScheduleState: "Released" }));
    expect(notes).toEqual([expect.stringContaining("is closed here")]);
    expect((await order("WO-2")).state).toBe("closed");
  });

  test("take the final product, and refuse to choose between two", async () => {
    const second = {
      ...made("BREAD", "8"),
      MaterialRequirement: need("Consumed", "DOUGH", "9", "kg"),
    };
    await accepted(request("WO-3", [made("DOUGH", "9"), second]));
    expect(await order("WO-3")).toMatchObject({ material: "BREAD", quantity: "8", bill: null });
    expect(await faultsOf(request("WO-4", [made("DOUGH", "9"), made("BREAD", "8")]))).toContain(
      "send a request for each",
    );
  });

  test("report extensions, and never read one as B2MML", async () => {
    const text = request("WO-5", { ...made("DOUGH", "1"), Any: { Shift: "Late" } }).replace(
      "<ID>",
      `<x:ID xmlns:x="urn:example">Wrong</x:ID><ID>`,
    );
    expect((await accepted(text)).notes).toEqual([
      expect.stringContaining("extension ProductionRequest/ID"),
      expect.stringContaining("extension SegmentRequirement/Any"),
    ]);
    expect(await order("WO-5")).toBeDefined();
  });

  test("need the rights of the commands that they become", async () => {
    const as = (...rights) => ({ actor: { ...consoleActor, rights: ["plant.read", ...rights] } });
    const text = scheduleMessage.replace("WO-1", "WO-6");
    expect((await load(text, as())).faults).toEqual([expect.stringContaining("orders.manage")]);
    expect(await load(text, as("orders.manage"))).toMatchObject({
      saved: true,
      notes: [expect.stringContaining("no bill of its own")],
    });
  });
});

describe("lots", () => {
  const stockOf = async (...names) =>
    Promise.all(names.map(async (name) => (await plant.lot(name))?.quantity));

  test("are counted once, whether their sublots come with them, before or after", async () => {
    await accepted(
      lots(flour("A", "100", { MaterialSubLot: [sublot("A1", "60"), sublot("A2", "30")] })),
    );
    expect(await stockOf("A", "A1", "A2")).toEqual(["10", "60", "30"]);

    await accepted(lots(flour("B", "100")));
    await accepted(lots(flour("B", undefined, { MaterialSubLot: sublot("B1", "25") })));
    expect(await stockOf("B", "B1")).toEqual(["75", "25"]);

    await accepted(lots(flour("C", undefined, { MaterialSubLot: sublot("C1", "25") })));
    await accepted(lots(flour("C", "25")));
    expect(await stockOf("C", "C1")).toEqual([undefined, "25"]);
  });

  test("are held with their sublots, and no file releases them", async () => {
    await accepted(
      lots(flour("A", undefined, { Status: "Blocked" }), flour("B", undefined, { Status: "QI" })),
    );
    const { notes } = await accepted(lots(flour("A", undefined, { Status: "Valid" })));
    expect(notes).toEqual([expect.stringContaining("hold here, Valid in the file")]);
    for (const name of ["A", "A1", "A2", "B", "B1"]) {
      expect((await plant.lot(name)).status, name).toBe("hold");
    }
  });

  test("keep the plant's own count, unless they never had one", async () => {
    await accepted(lots(flour("E")));
    await accepted(lots(flour("E", "20")));
    const { notes } = await accepted(lots(flour("E", "35")));
    expect(notes).toEqual([expect.stringContaining("20 here, 35 in the file")]);
    expect(await stockOf("E")).toEqual(["20"]);
  });

  test("give stock to a lot that imported history made", async () => {
    await imported(plant, "links.csv", "input_lot,input_material,output_lot\nH,FLOUR,H-OUT\n");
    const MaterialLotProperty = property("ExpiryDate", "2099-05-01");
    await accepted(lots(flour("H", "8", { MaterialLotProperty, StorageLocation: "Store" })));
    expect(await plant.lot("H")).toMatchObject({
      quantity: "8",
      expires: "2099-05-01",
      location: "Bakery/Store",
    });
  });

  test("of a material that only history knows import back without giving it a unit", async () => {
    await imported(
      plant,
      "links.csv",
      "input_lot,input_material,output_lot,output_material\nRYE-1,RYE,RYE-2,RYE",
    );
    const text = await exported(plant, "b2mml", { lot: ["RYE-1"] });
    expect(text).toContain("<MaterialDefinitionID>RYE<");
    expect((await accepted(text)).changes).toEqual([]);
    expect(await plant.sql("select unit from materials where code = 'RYE'")).toEqual([
      { unit: null },
    ]);
  });

  test("with one number and two materials stay two lots", async () => {
    await accepted(lots(flour("7", "1"), flour("7", "2", { MaterialDefinitionID: "DOUGH" })));
    expect(await stockOf("7", "DOUGH-7")).toEqual(["1", "2"]);
  });
});

test.each([
  [lots(flour("X", "1,234")), "“1,234” is not a number"],
  [lots(flour("X", "-1")), "not negative"],
  [lots({ ...flour("X"), Quantity: quantity("1", "L") }), "does not convert to kg"],
  [lots({ ...flour("X"), Quantity: quantity("1", "Mg") }), "no unit “Mg”"],
  [lots(flour("X", "1"), flour("X", "2")), "two quantities"],
  [lots(flour("X", "1", { MaterialSubLot: sublot("X1", "2") })), "add up to 2"],
  [lots(flour("X", "1", { StorageLocation: "Attic" })), "no location Attic"],
  [lots(flour("X", "1", { MaterialLotProperty: property("Expiry", "03/04/2026") })), "not a date"],
  [lots(flour("X", "1", { MaterialLotProperty: property("Moisture", "wet") })), "Moisture"],
  [lots({ ID: "X" }), "no MaterialDefinitionID"],
  [lots({ ID: "X", MaterialDefinitionID: "NEW" }), "what the material NEW is counted in"],
  [
    lots(flour("X", "1", { MaterialLotID: "Y" }), flour("Y", "1", { MaterialLotID: "X" })),
    "inside itself",
  ],
  [lots({ Status: "Valid" }), "MaterialLot has no ID"],
  [document("Equipment", { ID: "Store", EquipmentChild: { ID: "L1" } }), "cannot move into Store"],
  [document("Equipment", { ID: "X", Equipment: { ID: "X" } }), "inside itself"],
  [message("Cancel", "Equipment", { ID: "L1" }), "Only orders can be cancelled"],
])("a wrong document is refused whole, with the line and the cause: %#", async (text, cause) => {
  const before = await appliedCommands(plant);
  const withGood = text.replace(
    "<MaterialLot>",
    `<MaterialDefinition><ID>GOOD</ID></MaterialDefinition>$&`,
  );
  const faults = await faultsOf(withGood);
  expect(faults).toMatch(/^erp\.xml, line \d+: /);
  expect(faults).toContain(cause);
  expect(await appliedCommands(plant)).toBe(before);
});

test("damaged documents are imported or refused, never a crash", async () => {
  const odd = fc.constantFrom(
    ...["", " ", "0", "-0", "1e999", "1e-99", ".", "9".repeat(300), "/", "a/b", "__proto__", "L1"],
    ...[
      "constructor",
      "Other",
      "2026-02-30",
      "0000-01-01T00:00:00Z",
      "{x}",
      "<ID/>",
      "&#9;x",
      "&x;",
    ],
  );
  const edit = fc.record({ kind: fc.nat(3), at: fc.nat(), to: fc.nat(), text: odd });
  const nested = lots(flour("N", "9", { MaterialSubLot: sublot("N1", "4") }));
  const cases = fc.tuple(
    fc.constantFrom(equipment, materials, scheduleMessage, nested),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
  );
  const outcomes = { accepted: 0, refused: 0 };
  const numRuns = 120;
  for (const [original, edits] of fc.sample(cases, { seed: 95, numRuns })) {
    const text = edits.reduce((xml, { kind, at, to, text }) => {
      const leaves = xml.match(/<(\w+)>[^<]*<\/\1>/g);
      const [leaf, other] = [at, to].map((index) => leaves[index % leaves.length]);
      const spoilt = [leaf.replace(/>.*</s, `>${text}<`), "", leaf + leaf, other][kind];
      return xml.replace(leaf, spoilt);
    }, original);
    const result = await load(text, { dryRun: true }).catch((error) => error);
    if (result instanceof Error) expect(result, text).toBeInstanceOf(Problem);
    outcomes[result.faults?.length === 0 ? "accepted" : "refused"]++;
  }
  expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(numRuns / 10);
});
