import { randomUUID } from "node:crypto";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";
import { applySigned } from "@/lib/testing/signing";
import { ids, one, refusal, send } from "./testing/ask";

let plant;
const stated = { ...limits };
const mutate = (field, variables) => one(plant, `mutation ${field}`, variables);
const refused = (field, client = plant) => refusal(client, `mutation { ${field} { numUids } }`);
const is = (id) => `filter: { id: { eq: "${id}" } }`;
const get = (type, id, fields) => one(plant, `{ get${type}(id: "${id}") { ${fields} } }`);
const change = (field) => mutate(`{ ${field} { numUids } }`);

beforeAll(async () => {
  plant = await testPlant();
  await change(`addMaterialDefinition(input: [{ id: "x1", unit: "kg" }, { id: "x2", unit: "L" }])`);
  await change('addEquipment(input: { path: "Annex/Loft/Press" })');
});
afterEach(() => {
  Object.assign(limits, stated);
  vi.restoreAllMocks();
});
afterAll(() => plant.close());

test("an update changes all that match, keeps the rest, and is in the audit trail", async () => {
  const payload = await mutate(`{
    updateMaterialDefinition(input: { filter: { id: { regexp: "/^x/" } }, set: { shelfLifeDays: 7 } }) {
      numUids materialDefinition(order: { desc: id }) { id unit shelfLifeDays } } }`);
  expect(payload).toEqual({
    numUids: 2,
    materialDefinition: [
      { id: "x2", unit: "L", shelfLifeDays: 7 },
      { id: "x1", unit: "kg", shelfLifeDays: 7 },
    ],
  });
  const [entry] = await plant.sql("select * from commands order by seq desc limit 1");
  expect(entry).toMatchObject({
    type: "material.define",
    actor_name: "admin",
    changes: [{ key: "x2", old: { shelfLifeDays: null }, new: { shelfLifeDays: 7 } }],
  });
});

test("adding is all or nothing, and never overwrites", async () => {
  const add = 'addMaterialDefinition(input: [{ id: "new", unit: "kg" }, { id: "X1", unit: "g" }])';
  expect((await refused(add)).code).toBe("record.exists");
  expect(await get("MaterialDefinition", "new", "id")).toBeNull();
  expect(await get("MaterialDefinition", "x1", "unit")).toEqual({ unit: "kg" });
});

test("delete only disables, innermost first, and an update undoes it", async () => {
  const filter = 'filter: { path: { regexp: "/^Annex.Loft/" } }';
  const fields = "equipment { disabled versionState effectiveEnd }";
  expect((await refused(`deleteEquipment(${is("Loft")})`)).code).toBe("record.needed");
  const gone = { disabled: true, versionState: "DEPRECATED", effectiveEnd: expect.any(String) };
  expect((await mutate(`{ deleteEquipment(${filter}) { ${fields} } }`)).equipment).toEqual([
    gone,
    gone,
  ]);
  const back = { disabled: false, versionState: "ACTIVE", effectiveEnd: null };
  const set = "set: { disabled: false, capacity: 3 }";
  expect(await mutate(`{ updateEquipment(input: { ${filter}, ${set} }) { ${fields} } }`)).toEqual({
    equipment: [back, back],
  });
});

test("equipment takes a point or a polygon, keeps it through other edits, and null clears it", async () => {
  const set = (patch) =>
    mutate(
      `($patch: EquipmentPatch!) { updateEquipment(input: { ${is("Press")}, set: $patch }) {
        equipment { geo { point { latitude } polygon { coordinates { points { latitude longitude } } } } } } }`,
      { patch },
    ).then(({ equipment }) => equipment[0].geo);
  const point = { latitude: 1.5, longitude: 2 };
  const points = [point, { ...point, longitude: 3 }, { latitude: 2, longitude: 3 }, point];
  const polygon = { coordinates: [{ points }] };
  expect(await set({ geo: { point } })).toEqual({ point: { latitude: 1.5 }, polygon: null });
  expect(await set({ geo: { polygon } })).toEqual({ point: null, polygon });
  expect(await set({ equipmentLevel: "CELL_GROUP" })).toEqual({ point: null, polygon });
  expect(await set({ geo: null })).toBeNull();
  const both = { path: "Annex", geo: { point, polygon: points } };
  expect((await plant.refused("equipment.define", both)).message).toContain("either a point");
});

test("classes, people and orders are added, updated and taken out of use", async () => {
  await change('addEquipmentClass(input: { id: "Presses", equipment: ["Press"] })');
  await change(`updateEquipmentClass(input: { ${is("Presses")}, set: { description: "All" } })`);
  await change(`deleteEquipmentClass(${is("Presses")})`);
  expect(await get("EquipmentClass", "Presses", "description disabled equipment { id }")).toEqual({
    description: "All",
    disabled: true,
    equipment: [{ id: "Press" }],
  });

  const secret = "a long first secret";
  await change(
    `addPerson(input: { id: "bo", description: "B", roles: "operator", password: "${secret}" })`,
  );
  await change(`updatePerson(input: { ${is("bo")}, set: { description: "Bo", disabled: true } })`);
  expect((await plant.get("/api/plant/people")).people).toMatchObject([
    { name: "Bo", active: false },
  ]);
  expect(JSON.stringify(await plant.sql("select input from commands"))).not.toContain(secret);

  await change(`addJobOrder(input: {
    id: "J", materialDefinition: "x1", quantity: 2.5, due: "2090-01-01", equipment: "Press" })`);
  await change(`updateJobOrder(input: { ${is("J")}, set: { equipment: null } })`);
  await change(`deleteJobOrder(${is("J")})`);
  expect((await plant.get("/api/orders")).orders).toMatchObject([
    { quantity: "2.5", due: "2090-01-01", equipment: null, state: "cancelled" },
  ]);
});

test("a mutation needs its command's right, and changes nothing if it may not read back", async () => {
  const add = 'addMaterialDefinition(input: { id: "mine", unit: "kg" })';
  expect((await refused(add, await plant.as("operator"))).code).toBe("forbidden");
  await plant.apply("role.define", { name: "clerk", rights: ["plant.define", "plant.read"] });
  const query = `mutation { ${add} { materialDefinition { materialLots { id } } } }`;
  expect((await refusal(await plant.as("clerk"), query)).details.right).toBe("lots.read");
  expect(await get("MaterialDefinition", "mine", "id")).toBeNull();
});

test("a guarded change is refused until signed, and gives the command to sign for", async () => {
  const slots = [{ role: "quality", meaning: "Approved" }];
  await plant.apply("scenario.define", { code: "QA", name: "QA", slots });
  await plant.apply("guard.set", { action: "material.define", scenario: "QA" });
  const { code, command } = await refused(
    `updateMaterialDefinition(input: { ${is("x1")}, set: { description: "Signed" } })`,
  );
  expect(code).toBe("signature.needed");
  expect(await get("MaterialDefinition", "x1", "description")).toEqual({ description: "x1" });
  await applySigned(plant, command.type, command.input, await plant.person("qa", "quality"));
  expect(await get("MaterialDefinition", "x1", "description")).toEqual({ description: "Signed" });
  await plant.apply("guard.set", { action: "material.define", scenario: null });
});

test("an edit between matching and saving refuses the mutation", async () => {
  const { engine } = plant.plant;
  const submit = engine.submit;
  vi.spyOn(engine, "submit").mockImplementationOnce(async (commands, options) => {
    const input = { code: "x2", unit: "L", name: "Theirs" };
    await submit([{ id: randomUUID(), type: "material.define", input }], options);
    return submit(commands, options);
  });
  const update = `updateMaterialDefinition(input: { ${is("x2")}, set: { description: "Mine" } })`;
  expect((await refused(update)).code).toBe("record.changed");
});

test.each(["{}", "{ id: { eq: $id } }", "{ id: null }", "{ not: { or: [] } }"])(
  "the filter %s deletes nothing",
  async (filter) => {
    const query = `mutation ($id: String) {
      deleteMaterialDefinition(filter: ${filter}) { materialDefinition(filter: { id: { eq: $id } }) { id } } }`;
    expect((await refusal(plant, query)).code).toBe("graphql.empty-filter");
    expect(await ids(plant, "queryMaterialDefinition(filter: { disabled: true })")).toEqual([]);
  },
);

test("too many matches change nothing, and a saved change that cannot be read back says so", async () => {
  Object.assign(limits, { commandsPerAtomicBatch: 1, graphqlAnswerValues: 1 });
  const { data, errors } = await send(
    plant,
    `mutation {
      a: deleteMaterialDefinition(filter: { has: id }) { numUids }
      b: addMaterialDefinition(input: { id: "y1", unit: "kg" }) { materialDefinition { id unit } }
      c: deleteMaterialDefinition(${is("y1")}) { numUids }
    }`,
  );
  expect(data).toEqual({ a: null, b: null, c: { numUids: 1 } });
  expect(errors.map(({ path, extensions }) => [...path, extensions.code])).toEqual([
    ["a", "graphql.too-many-matches"],
    ["b", "graphql.saved-unread"],
  ]);
});

test("renaming operations makes a version of each that differs in nothing else", async () => {
  await plant.apply("operation.define", {
    code: "RICH",
    name: "Rich",
    equipment: ["Press"],
    steps: [{ name: "Load" }],
    signOff: { role: "quality", meaning: "Seen" },
    onlineOnly: true,
    people: [{ name: "Helper", optional: true }],
    resources: [{ name: "Tool", equipment: "Press" }],
    slots: [
      { name: "In", role: "input", material: "x1", step: "Load", source: "fixed", quantity: "2.5" },
      {
        name: "Same",
        role: "output",
        material: "x1",
        nameFrom: "In",
        source: "link",
        linked: ["In"],
      },
      {
        name: "Auto",
        role: "output",
        material: "x2",
        prefix: "A",
        finalStatus: "hold",
        location: "Press",
      },
      { name: "Waste", role: "output", material: "x1", kind: "scrap", optional: true, unit: "g" },
    ],
  });
  await change(`addOperationsDefinition(input: { id: "PRESS", description: "Press", equipment: "Press",
    slots: [{ name: "Out", role: "output", material: "x1" }] })`);
  const read = () =>
    plant.sql(`select version, record - 'name' - 'version' as rest from fn.operation_views
      where is_current order by code`);
  const before = await read();
  const rename = 'filter: { has: id }, set: { description: "Renamed" }';
  expect(await change(`updateOperationsDefinition(input: { ${rename} })`)).toEqual({
    numUids: 2,
  });
  expect(await read()).toEqual(before.map(({ version, rest }) => ({ version: version + 1, rest })));
});
