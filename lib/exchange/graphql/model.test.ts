import { randomUUID } from "node:crypto";
import { buildClientSchema, buildSchema, getIntrospectionQuery, validateSchema } from "graphql";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { reachedFrom } from "@/lib/testing/plant-model";
import { randomPlant } from "@/lib/testing/random-plant";
import { examples } from "./examples";
import { model } from "./model/model";
import { graphqlSdl } from "./sdl";
import { ask, ids, idsOf, one, refusal } from "./testing/ask";

let plant, person;
const run = randomUUID();
const mix = {
  code: "MIX",
  name: "Mix",
  equipment: ["Mixer"],
  equipmentClasses: ["Mixers"],
  slots: [
    { name: "Dry", role: "input", materialClass: "Powders", unit: "kg", optional: true },
    { name: "Out", role: "output", material: "DOUGH" },
  ],
};
const receive = (name, material, more) =>
  plant.apply("lot.receive", { name, material, quantity: "10", ...more });
const make = (inputs, name, material, more) =>
  plant.apply("run.record", {
    inputs: inputs.map((lot) => ({ lot, quantity: "1" })),
    outputs: [{ name, material, quantity: "4" }],
    ...more,
  });

beforeAll(async () => {
  plant = await testPlant();
  person = await plant.person("ana", "operator");
  for (const code of ["RYE", "SPICE", "DOUGH", "LOAF"]) {
    await plant.apply("material.define", { code, unit: "kg" });
  }
  await plant.apply("equipment.define", { path: "Works/Hall/Mixer", capacity: 5 });
  for (const [kind, code, member] of [
    ["equipment", "Mixers", "Mixer"],
    ["material", "Powders", "RYE"],
    ["person", "Bakers", "ana"],
  ]) {
    await plant.apply("class.define", { kind, code: "All" });
    await plant.apply("class.define", { kind, code, parent: "All", members: [member] });
  }
  await plant.apply("operation.define", { ...mix, name: "Old mix" });
  await plant.apply("operation.define", mix);
  const order = { code: "O-1", material: "DOUGH", quantity: "9", equipment: "Mixer" };
  await plant.apply("order.define", order);
  await receive("R-1", "RYE", { location: "Mixer", expires: "2099-01-31", supplier: "Mill" });
  await receive("S-1", "SPICE");
  await make(["R-1"], "D-1", "DOUGH", { order: "O-1", equipment: "Mixer" });
  await make(["D-1", "S-1"], "L-1", "LOAF");
  await plant.apply("lot.start", { name: "TRAY" });
  await plant.apply("lot.associate", { parent: "TRAY", children: ["L-1"] });

  const fields = [{ key: "heat", label: "Dough heat", type: "number", unit: "°C" }];
  const sections = [{ title: "Checks", items: [{ text: "Measure", fields }] }];
  await plant.apply("instruction.define", { code: "WI", name: "Checks", sections });
  await plant.apply("instruction.assign", { operation: "MIX", instructions: ["WI"] });
  await person.apply("run.begin", { run, operation: "MIX", equipment: "Mixer" });
  const entry = { run, instruction: "WI", item: 1 };
  await person.apply("instruction.confirm", { ...entry, values: { heat: "42" } });
  await person.apply("instruction.correct", { ...entry, values: { heat: "24" }, reason: "Typo" });
  const records = {
    run,
    lot: "R-1",
    material: "RYE",
    equipment: "Mixer",
    person: "ana",
    order: "O-1",
  };
  for (const [kind, record] of Object.entries(records)) {
    await plant.apply("property.define", { kind, name: "Note", type: "text" });
    await plant.apply("property.set", { kind, record, values: { Note: `a ${kind}` } });
  }
});
afterAll(() => plant.close());

test("the schema is valid, and introspection gives it to tools", async () => {
  expect(validateSchema(buildSchema(graphqlSdl()))).toEqual([]);
  const queries = buildClientSchema(await ask(plant, getIntrospectionQuery())).getQueryType();
  const types = `Equipment EquipmentClass MaterialDefinition MaterialLot MaterialActual Person
    OperationsDefinition JobOrder JobResponse`.split(/\s+/);
  const names = types.flatMap((type) => ["query", "get", "aggregate"].map((verb) => verb + type));
  expect(Object.keys(queries.getFields())).toEqual(expect.arrayContaining(names));
  expect((await plant.get("/api/graphql/schema")).sdl).toBe(graphqlSdl());
});

const listed = model.filter(({ right }) => right);

test.each(listed)(
  "$name is listed, counted and got, and each relation leads somewhere",
  async (type) => {
    const { name, fields, relations } = type;
    const own = Object.keys(fields).filter((field) => field !== "geo");
    const related = Object.keys(relations).map((relation) => `${relation} { id }`);
    const all = await one(plant, `{ query${name} { ${own.join(" ")} ${related.join(" ")} } }`);
    expect(await one(plant, `{ aggregate${name} { count } }`)).toEqual({ count: all.length });
    const [{ id, iid }] = all;
    expect(await one(plant, `{ get${name}(id: "${id.toUpperCase()}") { iid } }`)).toEqual({ iid });
    expect(await one(plant, `{ get${name}(id: "nothing") { iid } }`)).toBeNull();
    expect(await ids(plant, `query${name}(filter: { iid: { eq: "${iid}" } })`)).toEqual([id]);

    for (const relation of Object.keys(relations)) {
      const having = all.filter((each) => [each[relation]].flat()[0]);
      expect(await ids(plant, `query${name}(filter: { has: ${relation} })`)).toEqual(idsOf(having));
      const isUnused = ["nextVersion", "intoMaterialLot"].includes(relation);
      expect(having.length === 0, relation).toBe(isUnused);
    }
  },
);

test("a lot shows its facts, exactly", async () => {
  const lot = await one(
    plant,
    `{ getMaterialLot(id: "r-1") {
      id quantity unit status expires supplier origin
      materialDefinition { id } storageLocation { path isPartOf { id } } properties { id value }
      isComponentOfMaterialLot { id } downstream { id isPartOf { id quantity } } upstream { id }
    } }`,
  );
  expect(lot).toEqual({
    ...{ id: "R-1", quantity: "9", unit: "kg", expires: "2099-01-31", supplier: "Mill" },
    status: (await plant.lot("R-1")).status.toUpperCase(),
    origin: "RECEIVED",
    materialDefinition: { id: "RYE" },
    storageLocation: { path: "Works/Hall/Mixer", isPartOf: { id: "Hall" } },
    properties: [{ id: "Note", value: "a lot" }],
    isComponentOfMaterialLot: [{ id: "D-1" }],
    downstream: [
      { id: "D-1", isPartOf: null },
      { id: "L-1", isPartOf: { id: "TRAY", quantity: "4" } },
    ],
    upstream: [],
  });
});

test("a run shows its latest data, and an order what its runs used and made", async () => {
  const data = "data { id label value number unit }";
  expect(await one(plant, `{ getJobResponse(id: "${run}") { state ${data} } }`)).toEqual({
    state: "OPEN",
    data: [
      { id: "Note", label: "Note", value: "a run", number: null, unit: null },
      { id: "WI/1/heat", label: "Dough heat", value: "24", number: "24", unit: "°C" },
    ],
  });
  const warm = "queryJobResponse(filter: { data: { number: { gt: 20 } } })";
  expect(await ids(plant, warm)).toEqual([run]);

  const actuals = "materialActuals { materialUse quantity materialLot { id } }";
  const order = await one(
    plant,
    `{ getJobOrder(id: "O-1") { produced jobResponses { ${actuals} } } }`,
  );
  expect(order.produced).toBe("4");
  expect(order.jobResponses.flatMap((each) => each.materialActuals)).toEqual([
    { materialUse: "CONSUMED", quantity: "1", materialLot: { id: "R-1" } },
    { materialUse: "PRODUCED", quantity: "4", materialLot: { id: "D-1" } },
  ]);
});

test("each version of an operation is in effect until the next", async () => {
  const { version, versions, materialSpecifications } = await one(
    plant,
    `{ getOperationsDefinition(id: "mix") {
      version
      versions { description versionState effectiveStart effectiveEnd nextVersion { version } }
      materialSpecifications { id materialClass { id } materialDefinition { id } }
    } }`,
  );
  expect(version).toBe(2);
  expect(versions).toMatchObject([
    { description: "Old mix", versionState: "DEPRECATED", nextVersion: { version: 2 } },
    { description: "Mix", versionState: "ACTIVE", nextVersion: null, effectiveEnd: null },
  ]);
  expect(versions[0].effectiveEnd).toBe(versions[1].effectiveStart);
  expect(materialSpecifications).toEqual([
    { id: "Dry", materialClass: { id: "Powders" }, materialDefinition: null },
    { id: "Out", materialClass: null, materialDefinition: { id: "DOUGH" } },
  ]);
});

test.each([
  ["Equipment", "Hall", "equipment.define", { path: "Works/Hall", capacity: 2 }],
  ["MaterialDefinition", "LOAF", "material.define", { code: "LOAF", unit: "kg", name: "Loaf" }],
  ["JobOrder", "O-1", "order.define", { code: "O-1", material: "DOUGH", quantity: "8" }],
  ["MaterialLot", "TRAY", "lot.hold", { lots: ["TRAY"], reason: "Check" }],
])("%s has no time of change until it is changed", async (type, id, command, input) => {
  const read = () => one(plant, `{ get${type}(id: "${id}") { _createdOn _modifiedOn } }`);
  const before = await read();
  expect(before._modifiedOn).toBeNull();
  await plant.apply(command, input);
  const after = await read();
  expect(after._createdOn).toBe(before._createdOn);
  expect(after._modifiedOn > after._createdOn).toBe(true);
});

test.each(examples)(
  "the explorer's example $name finds something",
  async ({ query, variables }) => {
    expect(Object.keys(await one(plant, query, variables))).not.toEqual([]);
  },
);

test("each type needs its right, however it is reached, and a refusal is recorded", async () => {
  await plant.apply("role.define", { name: "viewer", rights: ["lots.read"] });
  const viewer = await plant.as("viewer");
  expect(await ids(viewer, "queryMaterialLot(first: 1)")).toEqual(["D-1"]);
  for (const [query, right] of [
    ["aggregateEquipment { count }", "plant.read"],
    ["queryMaterialLot { materialDefinition { id } }", "plant.read"],
    ["queryMaterialLot(filter: { has: materialActuals }) { id }", "runs.read"],
    ["queryMaterialLot(filter: { not: { upstream: {} } }) { id }", "trace.read"],
    ['queryMaterialLot @cascade(fields: ["downstream"]) { id }', "trace.read"],
    ['getPerson(id: "ana") { id }', "people.manage"],
  ]) {
    const refused = await refusal(viewer, `{ ${query} }`);
    expect(refused).toMatchObject({ code: "forbidden", details: { right } });
  }
  expect(await plant.sql("select input from commands where type = 'access.refuse'")).toContainEqual(
    {
      input: { right: "plant.read", method: "POST", path: "/api/graphql" },
    },
  );
});

describe("a reader who lacks a tag", () => {
  let reader;
  beforeAll(async () => {
    reader = await plant.as("supervisor");
    await plant.apply("tag.define", { code: "TRIAL" });
    await plant.apply("lot.tag", { tag: "TRIAL", lots: ["D-1"] });
    await plant.apply("property.set", { kind: "lot", record: "S-1", values: { Note: "d-1" } });
  });
  afterAll(() => plant.apply("lot.untag", { tag: "TRIAL", lots: ["D-1"] }));

  test("meets neither the lot nor its runs, through any relation", async () => {
    const { iid, materialActuals } = await one(
      plant,
      '{ getMaterialLot(id: "D-1") { iid materialActuals { jobResponse { id } } } }',
    );
    const secrets = ["d-1", iid, ...materialActuals.map(({ jobResponse }) => jobResponse.id)];
    const everything = ({ fields }) =>
      Object.keys(fields)
        .filter((field) => field !== "geo")
        .join(" ");
    for (const type of listed.filter(({ name }) => !name.startsWith("Person"))) {
      const related = Object.entries(type.relations).map(
        ([name, to]) => `${name} { ${everything(model.find((each) => each.name === to.type))} }`,
      );
      const query = `{ query${type.name} { ${everything(type)} ${related.join(" ")} } }`;
      const text = JSON.stringify(await ask(reader, query)).toLowerCase();
      expect(
        secrets.filter((secret) => text.includes(`"${secret}`)),
        type.name,
      ).toEqual([]);
    }
    expect(await ids(reader, "queryMaterialLot")).toEqual(["L-1", "R-1", "S-1", "TRAY"]);
    expect(await ids(reader, "queryJobResponse")).toEqual(
      idsOf((await reader.get("/api/runs")).runs),
    );
    expect(await one(reader, "{ aggregateMaterialActual { count } }")).toEqual({ count: 0 });
    expect(await one(reader, '{ getMaterialLot(id: "D-1") { id } }')).toBeNull();
    const stocked = "queryMaterialDefinition(filter: { has: materialLots })";
    expect(await ids(reader, stocked)).toEqual(["LOAF", "RYE", "SPICE"]);
  });

  test("gets the trace's placeholder in a genealogy, and all that lies beyond", async () => {
    const { lots } = await reader.get("/api/trace?lot=R-1&direction=forward");
    const { downstream } = await one(
      reader,
      `{ getMaterialLot(id: "R-1") {
        downstream { id status quantity materialDefinition { id } upstream(first: 1) { id } } } }`,
    );
    expect(idsOf(downstream)).toEqual(lots.map(({ name }) => name).sort());
    expect(downstream[1]).toMatchObject({
      status: "RESTRICTED",
      quantity: null,
      materialDefinition: null,
      upstream: [],
    });
  });

  test.each([
    'id: { eq: "D-1" }',
    'id: { regexp: "/^D/" }',
    "quantity: { eq: 3 }",
    'materialDefinition: { id: { eq: "DOUGH" } }',
  ])("learns nothing of it from the filter %s", async (filter) => {
    const field = `queryMaterialLot(filter: { downstream: { ${filter} } })`;
    expect(await ids(plant, field)).toEqual(["R-1"]);
    expect(await ids(reader, field)).toEqual([]);
  });
});

test("upstream and downstream are those of an independent walk of a random plant", async () => {
  const { model: made } = await randomPlant(plant, 3);
  const lots = await one(
    plant,
    `query ($names: [String!]) {
      queryMaterialLot(filter: { id: { in: $names } }) {
        id upstream { id } downstream { id }
        isAssembledFromMaterialLot { id } isComponentOfMaterialLot { id } } }`,
    { names: [...made.lots.keys()] },
  );
  expect(lots).toHaveLength(made.lots.size);
  for (const { id, upstream, downstream } of lots) {
    expect(idsOf(upstream).sort()).toEqual(reachedFrom(made, id, "backward"));
    expect(idsOf(downstream).sort()).toEqual(reachedFrom(made, id, "forward"));
  }
  const forward = lots.flatMap((lot) => lot.isComponentOfMaterialLot.map(({ id }) => [lot.id, id]));
  const back = lots.flatMap((lot) => lot.isAssembledFromMaterialLot.map(({ id }) => [id, lot.id]));
  expect(forward.length).toBeGreaterThan(20);
  expect(back.sort()).toEqual(forward.sort());
});
