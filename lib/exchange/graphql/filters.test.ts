import fc from "fast-check";
import { RE2JS } from "re2js";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";
import { translatePattern } from "./compile/pattern";
import { ask, ids, idsOf, one, refusal } from "./testing/ask";
import { compare, matches } from "./testing/evaluate";

let plant;
const receipts = [
  { name: "A", material: "rye", quantity: "1", supplier: "North Mill", expires: "2090-01-01" },
  { name: "B", material: "rye", quantity: "2.5", supplier: "south mill, Ltd" },
  { name: "C", material: "oil", quantity: "10", supplier: "Émile's 100%", expires: "2090-01-02" },
  { name: "D", material: "oil", quantity: "100000000000000000.000000000001" },
];

beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["rye", "oil", "salt"]) {
    await plant.apply("material.define", { code, unit: "kg" });
  }
  await plant.submit(receipts.map((input) => command("lot.receive", input)));
  await plant.apply("lot.start", { name: "E" });
  await plant.apply("lot.hold", { lots: ["B"], reason: "Check" });
});
afterAll(() => plant.close());

const lots = async (args) => (await ids(plant, `queryMaterialLot(${args})`)).join("");

test.each([
  ['id: { eq: "A" }', "A"],
  ['id: { eq: "a" }', ""],
  ['id: { in: ["A", "C", "Z"] }', "AC"],
  ["id: { in: [] }", ""],
  ['id: { lt: "B" }', "A"],
  ['id: { le: "B" }', "AB"],
  ['id: { gt: "D" }', "E"],
  ['id: { ge: "D" }', "DE"],
  ['id: { between: { min: "B", max: "D" } }', "BCD"],
  ['id: { gt: "A", lt: "C" }', "B"],
  [`id: { eq: "'; drop table lots; --\\u0000" }`, ""],
  ['supplier: { anyoftext: "MILL émile" }', "ABC"],
  ['supplier: { anyoftext: "mil" }', ""],
  ['supplier: { alloftext: "ltd, MILL" }', "B"],
  ['supplier: { alloftext: "%" }', ""],
  ['supplier: { regexp: "/mill/" }', "B"],
  ['supplier: { regexp: "/mill$|^é/i" }', "AC"],
  ['quantity: { eq: "2.50" }', "B"],
  ["quantity: { in: [1, 1e1] }", "AC"],
  ["quantity: { gt: 1, lt: 10 }", "B"],
  ["quantity: { ge: 1, le: 2.5 }", "AB"],
  ["quantity: { between: { min: 2.5, max: 10 } }", "BC"],
  ["quantity: { gt: 100000000000000000 }", "D"],
  ["quantity: { eq: 100000000000000000.000000000001 }", "D"],
  ["status: { eq: HOLD }", "B"],
  ["origin: { in: [STARTED, MADE] }", "E"],
  ["origin: { gt: RECEIVED }", "E"],
  ["origin: { between: { min: IMPORTED, max: RECEIVED } }", "ABCD"],
  ['expires: { eq: "2090-01-01" }', "A"],
  ['expires: { eq: "2089-12-31t19:00:00-05:00" }', "A"],
  ['expires: { gt: "2090-01-01T00:00:00.001Z" }', "C"],
  ['_createdOn: { between: { min: "2000-01-01", max: "9999-12-31T23:00:00-05:00" } }', "ABCDE"],
  ["isContainer: true", "E"],
  ["isContainer: false", "ABCD"],
  ["has: expires", "AC"],
  ["has: [supplier, materialDefinition, _modifiedOn]", "B"],
  ['materialDefinition: { id: { eq: "oil" } }', "CD"],
  ["has: supplier, quantity: { gt: 1 }", "BC"],
  ["has: supplier, and: { quantity: { gt: 1 } }", "BC"],
  ["and: [{ has: supplier }, { has: expires }]", "AC"],
  ["has: expires, or: { isContainer: true }", "ACE"],
  ["or: [{ status: { eq: HOLD } }, { isContainer: true }]", "BE"],
  ["or: { isContainer: true }", "E"],
  ["or: []", ""],
  ["has: supplier, not: { has: expires }", "B"],
  ['not: { supplier: { eq: "North Mill" } }', "BCDE"],
  ["supplier: null", "ABCDE"],
])("{ %s } finds %j", async (filter, expected) => {
  expect(await lots(`filter: { ${filter} }`)).toBe(expected);
});

test.each([
  ["order: { desc: quantity }", "DCBAE"],
  ["order: { desc: expires }", "CABDE"],
  ["order: { asc: expires, then: { desc: id } }", "ACEDB"],
  ["first: 2, offset: 1", "BC"],
  ["first: 0", ""],
])("%s gives %j", async (args, expected) => expect(await lots(args)).toBe(expected));

test.each([
  ["first: -1", "first must not be negative"],
  ["order: { asc: id, desc: id }", "either asc or desc"],
  ["filter: { supplier: { eq: null } }", "eq on supplier is null"],
  ['filter: { expires: { eq: "2090-02-30" } }', "must be a time such as"],
  ['filter: { quantity: { eq: "1,5" } }', "must be a decimal such as"],
  ['filter: { id: { regexp: "mill" } }', "between slashes"],
  [String.raw`filter: { id: { regexp: "/(a)\\1/" } }`, "cannot be used"],
  ['filter: { id: { regexp: "/(?=a)/" } }', "cannot be used"],
  ['filter: { id: { regexp: "/a{999}b{999}c{999}/" } }', "repeats too much"],
  ['filter: { id: { regexp: "/(a*|b){260}/" } }', "too complex"],
])("%s is refused with its cause", async (args, words) => {
  expect((await refusal(plant, `{ queryMaterialLot(${args}) { id } }`)).message).toContain(words);
});

describe("nested fields", () => {
  async function tree(outer, inner) {
    const materials = await one(
      plant,
      `{ queryMaterialDefinition ${outer} { id lots: ${inner} } }`,
    );
    return materials.map(({ id, lots }) => `${id}:${idsOf(lots).join("")}`).join(" ");
  }

  test.each([
    ["", "materialLots(filter: { quantity: { lt: 5 } }) { id }", "oil: rye:AB salt:"],
    ["", "materialLots(order: { desc: id }, first: 1) { id }", "oil:D rye:B salt:"],
    ["", "materialLots(offset: 1) { id }", "oil:D rye:B salt:"],
    ["", "materialLots @cascade { id expires }", "oil:C rye:A salt:"],
    ["@cascade", "materialLots { id }", "oil:CD rye:AB"],
    ["@cascade", "materialLots(filter: { quantity: { lt: 5 } }) { id }", "rye:AB"],
    ["@cascade", "materialLots { id _modifiedOn }", "rye:B"],
    ["@cascade", "materialLots { id _modifiedOn @skip(if: true) }", "oil:CD rye:AB"],
    ["@cascade", "materialLots(offset: 1) { id supplier }", "rye:B"],
    ["@cascade", 'materialLots @cascade(fields: ["supplier"]) { id expires }', "oil:C rye:AB"],
    ['@cascade(fields: ["materialLots"])', "materialLots { id expires }", "oil:CD rye:AB"],
    ['@cascade(fields: ["id"])', "materialLots { id }", "oil:CD rye:AB salt:"],
    ['@cascade(fields: ["shelfLifeDays"])', "materialLots { id }", ""],
  ])("%s { %s } gives %j", async (outer, inner, expected) => {
    expect(await tree(outer, inner)).toBe(expected);
  });

  test("a misspelt field in a cascade is refused", async () => {
    const query = '{ queryMaterialLot @cascade(fields: ["suplier"]) { id } }';
    expect((await refusal(plant, query)).code).toBe("graphql.cascade-field");
  });

  test("fragments, aliases, @include and @skip shape the answer", async () => {
    const query = `query ($on: Boolean!) {
      getMaterialLot(id: "A") {
        __typename name: id ...Stock @include(if: $on) ... @skip(if: $on) { supplier }
        materialDefinition { id }
      }
      aggregateMaterialLot(filter: { has: expires }) @include(if: $on) { count }
    }
    fragment Stock on MaterialLot { quantity materialDefinition { unit } }`;
    const always = { __typename: "MaterialLot", name: "A" };
    expect(await ask(plant, query, { on: true })).toEqual({
      getMaterialLot: { ...always, quantity: "1", materialDefinition: { id: "rye", unit: "kg" } },
      aggregateMaterialLot: { count: 2 },
    });
    expect(await ask(plant, query, { on: false })).toEqual({
      getMaterialLot: { ...always, supplier: "North Mill", materialDefinition: { id: "rye" } },
    });
  });
});

describe("places", () => {
  const at = ([latitude, longitude]) => ({ latitude, longitude });
  const box = (south, west, north, east) =>
    [
      [south, west],
      [south, east],
      [north, east],
      [north, west],
    ].map(at);
  const area = (points) => ({ polygon: { coordinates: [{ points }] } });
  const near = (point, distance) => ({ near: { coordinate: at(point), distance } });
  const query = "query ($geo: GeoFilter) { queryEquipment(filter: { geo: $geo }) { id } }";

  beforeAll(async () => {
    const places = {
      Gate: { point: at([60, 10]) },
      Isle: { point: at([0, 179.9995]) },
      Yard: { polygon: box(60.001, 10, 60.002, 10.004) },
      Nowhere: undefined,
    };
    for (const [path, geo] of Object.entries(places)) {
      await plant.apply("equipment.define", { path, geo });
    }
  });

  // A thousandth of a degree is 111.195 m along a great circle, and half that along the 60th parallel.
  test.each([
    [near([59.999, 10], 111), []],
    [near([59.999, 10], 111.3), ["Gate"]],
    [near([60, 9.999], 55.5), []],
    [near([60, 9.999], 55.7), ["Gate"]],
    [near([0, -179.9995], 111.3), ["Isle"]],
    [near([60.0015, 10.002], 0), ["Yard"]],
    [near([60.003, 10.002], 111), []],
    [near([60.003, 10.002], 111.3), ["Yard"]],
    [{ within: area(box(59, 9, 61, 11)) }, ["Gate", "Yard"]],
    [{ within: area(box(59, 9, 60.0015, 11)) }, ["Gate"]],
    [{ intersects: area(box(59, 9, 60.0015, 11)) }, ["Gate", "Yard"]],
    [{ intersects: area(box(60.0005, 10.001, 61, 10.002)) }, ["Yard"]],
    [
      {
        intersects: area(
          [
            [60.0025, 10.0039],
            [60.0019, 10.005],
            [60.003, 10.005],
          ].map(at),
        ),
      },
      [],
    ],
  ])("filter %# finds what is there", async (geo, expected) => {
    expect(idsOf(await one(plant, query, { geo }))).toEqual(expected);
  });

  test.each([
    [near([91, 0], 1), "from -90 to 90"],
    [near([0, 0], -1), "must not be negative"],
    [
      {
        within: area(
          [
            [0, 0],
            [1, 1],
            [0, 0],
          ].map(at),
        ),
      },
      "at least three",
    ],
    [
      {
        within: area(
          [
            [0, 0],
            [1, 1],
            [0, 1],
            [1, 0],
          ].map(at),
        ),
      },
      "crosses itself",
    ],
    [{ within: area(box(0, 179, 1, -179)) }, "180th meridian"],
    [{ within: { polygon: { coordinates: [] } } }, "exactly one list"],
  ])("bad shape %# is refused with its cause", async (geo, words) => {
    expect((await refusal(plant, query, { geo })).message).toContain(words);
  });
});

test("random patterns match in the database just what they match in RE2", async () => {
  const atoms = String.raw`a b A é É k \x{212A} . \. \d \W \s \pL \p{Lu} \PL [a-c] [^a] []a] [\]-]
    [[:upper:]] \n \101 \x41 😀 \Qa.\E ^ $ \A \z \b \B (?i) (?-i) (?s) (?m) { a{,2} -`.split(/\s+/);
  const repeats = [
    "",
    "",
    "",
    "*",
    "+",
    "?",
    "*?",
    "{2}",
    "{0}",
    "{1,2}",
    "{2,}",
    "{0,300}",
    "{260,}",
  ];
  const { sequence } = fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 2, withCrossShrink: true },
      { arbitrary: fc.constantFrom(...atoms), weight: 3 },
      fc
        .tuple(fc.constantFrom("(", "(?:", "(?i:", "(?P<n>"), tie("sequence"), tie("sequence"))
        .map(([open, left, right]) => `${open}${left}|${right})`),
    ),
    sequence: fc
      .array(fc.tuple(tie("part"), fc.constantFrom(...repeats)), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.flat().join("")),
  }));
  const text = fc.string({ unit: fc.constantFrom(..."aabAkKéÉ1 .\n]-{😀"), maxLength: 5 });
  const texts = [...fc.sample(text, { seed: 1, numRuns: 60 }), "a".repeat(259), "a".repeat(301)];
  const outcomes = new Set();
  const patterns = fc.sample(sequence, { seed: 2, numRuns: 150 });
  for (const pattern of patterns.flatMap((each) => [each, `^(?:${each})$`])) {
    let translated;
    try {
      translated = translatePattern(`/${pattern}/`);
    } catch (error) {
      expect(["graphql.pattern", "graphql.too-complex"]).toContain(error.code);
      continue;
    }
    const found = await plant.sql(
      `select text from unnest($1::text[]) text where text collate "C" ~ $2`,
      [texts, translated],
    );
    const program = RE2JS.compile(pattern);
    const expected = texts.filter((each) => program.matcher(each).find());
    expect(
      found.map((row) => row.text),
      pattern,
    ).toEqual(expected);
    outcomes.add(expected.join());
  }
  expect(outcomes.size).toBeGreaterThan(40);
});

test("random filters, orders and pages give what an evaluation in memory gives", async () => {
  const suppliers = ["North Mill", "north mill", "Mill-2 north", "Émile", "émile & Zoë", "Zeta_1"];
  const quantities = ["0.5", "1", "2", "10", "10.25"];
  const dates = ["2090-01-01", "2090-01-02", "2091-06-30"];
  const sometimes = (values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 3 });
  const receipt = fc.record({
    material: fc.constantFrom("rye", "oil", "salt"),
    quantity: fc.constantFrom(...quantities),
    supplier: sometimes(suppliers),
    number: sometimes(["n1", "N1", "n10", "n2"]),
    expires: sometimes(dates),
  });
  const inputs = fc
    .sample(receipt, { seed: 3, numRuns: 40 })
    .map((input, at) => ({ ...input, name: `r${10 + at}` }));
  await plant.submit(inputs.map((input) => command("lot.receive", input)));
  const held = inputs.slice(0, 12).map(({ name }) => name);
  await plant.apply("lot.hold", { lots: held, reason: "Check" });
  const objects = (await plant.get("/api/lots?search=r")).lots.map((lot, at) => ({
    ...inputs[at],
    id: lot.name,
    status: lot.status.toUpperCase(),
    _createdOn: new Date(lot.createdAt).toISOString(),
    isContainer: false,
    materialDefinition: { id: inputs[at].material },
  }));

  const single = (options) =>
    fc.oneof(...Object.entries(options).map(([key, value]) => fc.record({ [key]: value })));
  const merged = (part, maxLength) =>
    fc.array(part, { minLength: 1, maxLength }).map((parts) => Object.assign({}, ...parts));
  function tests(values, more) {
    const value = fc.constantFrom(...values);
    const ordered = { eq: value, lt: value, le: value, gt: value, ge: value };
    const between = fc.record({ min: value, max: value });
    return merged(
      single({ ...ordered, between, in: fc.array(value, { maxLength: 3 }), ...more }),
      2,
    );
  }
  const words = fc.constantFrom("mill", "NORTH mill", "2 émile", "zoë", "zeta", "");
  const regexp = fc.constantFrom("/^n/", "/^n/i", "/mill$/i", "/\\d/", "/^É/i");
  const text = { anyoftext: words, alloftext: words, regexp };
  const optional = fc.constantFrom("supplier", "number", "expires");
  const leaf = single({
    supplier: tests(suppliers, text),
    number: tests(["n1", "N1", "n2"], text),
    quantity: tests(quantities),
    expires: tests([...dates, "2090-01-01T12:00:00+13:00"]),
    _createdOn: tests(objects.map(({ _createdOn }) => _createdOn)),
    status: tests(["ACTIVE", "COMPLETE", "HOLD", "SHIPPED"]),
    isContainer: fc.boolean(),
    has: fc.oneof(optional, fc.array(optional, { minLength: 1, maxLength: 2 })),
    materialDefinition: fc.record({ id: tests(["rye", "oil"]) }),
  });
  function filters(depth) {
    if (depth === 0) return leaf;
    const inner = filters(depth - 1);
    const some = fc.oneof(inner, fc.array(inner, { minLength: 1, maxLength: 2 }));
    return merged(fc.oneof(leaf, single({ and: some, or: some, not: inner })), 2);
  }
  const cases = fc.record({
    filter: filters(3),
    by: fc.constantFrom("supplier", "quantity", "expires", "status"),
    direction: fc.constantFrom("asc", "desc"),
    offset: fc.nat(2),
  });

  const query = `query ($filter: MaterialLotFilter!, $order: MaterialLotOrder, $offset: Int) {
    queryMaterialLot(filter: { id: { ge: "r" }, and: [$filter] }, order: $order, offset: $offset, first: 30) { id }
    aggregateMaterialLot(filter: { id: { ge: "r" }, and: [$filter] }) { count }
  }`;
  const counts = new Set();
  for (const { filter, by, direction, offset } of fc.sample(cases, { seed: 4, numRuns: 150 })) {
    const sign = direction === "asc" ? 1 : -1;
    const expected = objects
      .filter((object) => matches(object, filter))
      .sort((a, b) => (a[by] && b[by] ? sign * compare(by, a[by], b[by]) : !a[by] - !b[by]));
    expect(
      await ask(plant, query, { filter, order: { [direction]: by }, offset }),
      JSON.stringify(filter),
    ).toEqual({
      queryMaterialLot: expected.slice(offset, offset + 30).map(({ id }) => ({ id })),
      aggregateMaterialLot: { count: expected.length },
    });
    counts.add(expected.length);
  }
  expect(counts.size).toBeGreaterThan(20);
});
