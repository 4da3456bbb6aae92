import pg from "pg";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";
import { ids, one, refusal, send } from "./testing/ask";

let plant;
const stated = { ...limits };
const times = (count, part) => Array.from({ length: count }, (_, at) => part(at)).join(" ");

beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "pin", unit: "ea", name: `${"a".repeat(119)}!` });
  await plant.apply("equipment.define", { path: "Site/Shelf" });
  const children = { count: 5_000, pattern: "P####" };
  await plant.apply("lot.start", { name: "Z-BOX", material: "pin", children });
  await plant.apply("property.define", { kind: "lot", name: "Note", type: "text" });
  await plant.apply("property.set", { kind: "lot", record: "P5000", values: { Note: "Last" } });
});
afterEach(() => {
  Object.assign(limits, stated);
  vi.restoreAllMocks();
});
afterAll(() => plant.close());

test("@cascade with an order finds its one match at row 5,000", async () => {
  expect(await ids(plant, "queryMaterialLot(order: { asc: id }, offset: 4999, first: 1)")).toEqual([
    "P5000",
  ]);
  const page = "(order: { asc: id }, first: 1) @cascade { id properties { value } }";
  const match = [{ id: "P5000", properties: [{ value: "Last" }] }];
  expect(await one(plant, `{ queryMaterialLot${page} }`)).toEqual(match);
  expect(await one(plant, `{ getMaterialLot(id: "Z-BOX") { isMadeUpOf${page} } }`)).toEqual({
    isMadeUpOf: match,
  });
});

test("a nested query sends as many statements for 1,000 lots as for 10", async () => {
  const statements = vi.spyOn(pg.Client.prototype, "query");
  async function count(first) {
    statements.mockClear();
    const lots = await one(
      plant,
      `{ queryMaterialLot(first: ${first}) {
        materialDefinition { id } upstream { id } isPartOf { isMadeUpOf(first: 2) { id } } } }`,
    );
    expect(lots).toHaveLength(first);
    return statements.mock.calls.filter(([text]) => String(text).includes("order by")).length;
  }
  const few = await count(10);
  expect(few).toBeGreaterThanOrEqual(5);
  expect(await count(1_000)).toBe(few);
});

const nested = (depth) =>
  `{ getEquipment(id: "Shelf") ${"{ isPartOf ".repeat(depth - 2)} { id } ${"}".repeat(depth - 2)} }`;
const filtered = (filter) => `{ aggregateMaterialLot(filter: ${filter}) { count } }`;
const doubling = times(40, (at) => `fragment F${at} on Query { ...F${at + 1} ...F${at + 1} }`);

test("a query as deep as the limit is answered", async () => {
  expect(await one(plant, nested(limits.graphqlDepth))).toEqual({ isPartOf: { isPartOf: null } });
});

test.each([
  ["too-deep", nested(limits.graphqlDepth + 1)],
  ["too-nested", filtered("[".repeat(5_000))],
  ["too-many-tokens", filtered(`{ id: { in: [${times(10_000, (at) => `"${at}"`)}] } }`)],
  ["too-many-fields", `{ queryEquipment { ${times(500, (at) => `a${at}: id`)} } }`],
  ["too-many-fields", `{ ...F0 } ${doubling}`],
  ["too-many-fields", `{ __typename } ${doubling}`],
  ["too-many-fields", "{ ...Loop } fragment Loop on Query { ...Loop }"],
  ["too-many-arguments", `{ ${times(101, () => 'getEquipment(id: "x") { id }')} }`],
  ["too-many-conditions", filtered(`{ or: [${times(1_001, () => "{ isSerial: true }")}] }`)],
  [
    "too-many-patterns",
    filtered(`{ or: [${times(11, (at) => `{ id: { regexp: "/${at}/" } }`)}] }`),
  ],
  ["pattern-too-long", filtered(`{ id: { regexp: "/${"a".repeat(500)}/" } }`)],
  // Each of 5,000 lots would list all 5,000.
  ["too-many-values", "{ queryMaterialLot { isPartOf { isMadeUpOf { id } } } }"],
  ["answer-too-large", `{ queryMaterialLot { ${"a".repeat(10_000)}: id } }`],
])("%s is refused, with no part of an answer (%#)", async (code, query) => {
  const refused = await refusal(plant, query);
  expect(refused.code).toBe(`graphql.${code}`);
  expect(refused.message).toContain("limit of");
});

test("an answer is whole at the limit on values, and refused one past it", async () => {
  limits.graphqlAnswerValues = 100;
  expect(await ids(plant, "queryMaterialLot(first: 100)")).toHaveLength(100);
  const refused = await refusal(plant, "{ queryMaterialLot(first: 101) { id } }");
  expect(refused.code).toBe("graphql.too-many-values");
});

test("variables count towards the size of a request, and again at each use", async () => {
  const query = `query ($id: String) ${filtered(`{ or: [${times(20, () => "{ id: { lt: $id } }")}] }`)}`;
  const refused = await refusal(plant, query, { id: "x".repeat(500_000) });
  expect(refused.code).toBe("graphql.conditions-too-large");
  const variables = { id: "x".repeat(limits.graphqlRequestBytes) };
  const { status, body } = await plant.request("POST", "/api/graphql", { query, variables });
  expect([status, body.error.code]).toEqual([413, "request.too-large"]);
});

test("patterns that would backtrack or compile for ever are answered", async () => {
  for (const pattern of ["^(a+)+$", "^(a|aa)*$", "(.*a){20}b", "(^|$|a|b){24}c", "(^*$*a*){28}c"]) {
    const filter = `{ description: { regexp: "/${pattern}/" } }`;
    expect(await ids(plant, `queryMaterialDefinition(filter: ${filter})`)).toEqual([]);
  }
});

test("queries that cannot finish in time are refused, even those that waited for a turn", async () => {
  limits.graphqlSeconds = 0.2;
  const refusals = await plant.plant.database.transaction(async (queries) => {
    await queries.raw("lock table orders");
    const stuck = () => refusal(plant, "{ queryJobOrder { id } }");
    return Promise.all(Array.from({ length: limits.graphqlReadsAtOnce + 2 }, stuck));
  });
  expect(new Set(refusals.map(({ code }) => code))).toEqual(new Set(["graphql.too-slow"]));
  limits.graphqlSeconds = stated.graphqlSeconds;
  expect(await ids(plant, "queryJobOrder")).toEqual([]);
});

test.each([
  ["{ queryEquipment {", "Syntax Error"],
  ["", "Syntax Error"],
  ["{ queryEquipment { colour } }", 'Cannot query field "colour"'],
  ["query A { __typename } query B { __typename }", "operation"],
  ["subscription { queryEquipment { id } }", "subscription"],
  ["query ($n: Int!) { queryEquipment(first: $n) { id } }", '"$n"'],
])("%j is answered with what is wrong", async (query, words) => {
  const { status, body } = await plant.request("POST", "/api/graphql", { query });
  expect(status).toBeLessThan(500);
  expect(body.errors[0].message).toContain(words);
});

test("a refusal is in the reader's language", async () => {
  const { errors } = await send(plant, nested(13), {}, { "accept-language": "es" });
  expect(errors[0].message).toContain("límite de 12");
});
