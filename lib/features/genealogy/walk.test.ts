import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";
import planTrace from "./sql/plan-trace.sql";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "M", unit: "kg" });
});
afterAll(() => plant.close());

const trace = (lot, direction) => plant.get(`/api/trace?lot=${lot}&direction=${direction}`);
const range = (count) => Array.from({ length: count }, (_, index) => index);

/** The rule for one pair of links, tried on every pair. */
function feeds(input, output) {
  if (input.into) return input.into === output.lot;
  return !(input.boundary && output.boundary && output.boundary < input.boundary);
}

function expectedTrace(runs, root, direction) {
  const reached = new Set([root]);
  const links = new Set();
  const live = (each) => !each.reversed;
  for (const lot of reached) {
    for (const run of runs.filter(live)) {
      const outputs = run.outputs.filter(live);
      const inputs = run.inputs
        .filter(live)
        .filter(({ into }) => !into || outputs.some((output) => output.lot === into));
      const [near, far] = direction === "forward" ? [inputs, outputs] : [outputs, inputs];
      for (const from of near.filter((link) => link.lot === lot)) {
        links.add(from);
        for (const to of far) {
          if (!(direction === "forward" ? feeds(from, to) : feeds(to, from))) continue;
          links.add(to);
          reached.add(to.lot);
        }
      }
    }
  }
  reached.delete(root);
  return { lots: [...reached].sort(), links: [...links].map(describeLink).sort() };
}

const describeLink = ({ lot, quantity }) => `${lot} ${quantity}`;

async function expectTracesToMatch(runs, lots) {
  for (const lot of lots) {
    for (const direction of ["forward", "backward"]) {
      const answer = await trace(lot, direction);
      expect({
        lots: answer.lots.map(({ name }) => name).sort(),
        links: answer.links.map(describeLink).sort(),
      }).toEqual(expectedTrace(runs, lot, direction));
    }
  }
}

/** Writes history straight to the tables, to reach states and sizes in few statements. */
async function store(lots, runs) {
  await plant.sql(
    `insert into lots (id, command_seq, created_at, name, status, origin)
    select md5(name)::uuid, 1, now(), name, 'complete', 'imported' from unnest($1::text[]) name`,
    [lots],
  );
  const activities = runs.map((run) => ({ ...run, id: randomUUID() }));
  await plant.sql(
    `insert into activities (id, command_seq, kind, reversed_by)
    select id, 1, 'import', case when reversed then 2 end
    from json_to_recordset($1) as run(id uuid, reversed boolean)`,
    [JSON.stringify(activities)],
  );
  const links = activities.flatMap(({ id, inputs, outputs, reversed }) =>
    [
      ...inputs.map((link) => ({ ...link, id, role: "input" })),
      ...outputs.map((link) => ({ ...link, id, role: "output" })),
    ].map((link) => ({ ...link, reversed: reversed || link.reversed })),
  );
  await plant.sql(
    `insert into links (
      activity_id, command_seq, lot_id, role, quantity, boundary_seq, into_lot_id, reversed_by)
    select id, 1, md5(lot)::uuid, role, quantity, boundary, md5("into")::uuid,
      case when reversed then 2 end
    from json_to_recordset($1) as link(
      id uuid, lot text, role text, quantity numeric, boundary bigint, "into" text, reversed boolean)`,
    [JSON.stringify(links)],
  );
}

const lotCount = 9;
const rarely = fc.constantFrom(false, false, false, false, false, true);
const randomLinks = fc.uniqueArray(
  fc.record({
    lot: fc.nat(lotCount - 1),
    boundary: fc.option(fc.integer({ min: 1, max: 4 }), { freq: 2 }),
    into: fc.option(fc.nat(2), { freq: 2 }),
    reversed: rarely,
  }),
  { minLength: 1, maxLength: 3, selector: ({ lot }) => lot },
);
const randomRuns = fc.array(
  fc.record({ inputs: randomLinks, outputs: randomLinks, reversed: rarely }),
  { minLength: 3, maxLength: 7 },
);

/** Gives the lots names of their own, and each link a quantity that tells it from the others. */
function named(drawn) {
  const prefix = randomUUID();
  const lots = range(lotCount).map((index) => `${prefix}-${index}`);
  let count = 0;
  const link = (each, into) => ({ ...each, lot: lots[each.lot], quantity: String(++count), into });
  const runs = drawn.map((run) => {
    const outputs = run.outputs.map((each) => link(each));
    const inputs = run.inputs.map((each) => link(each, outputs[each.into]?.lot));
    return { ...run, inputs, outputs };
  });
  return { lots, runs };
}

test("random plants with loops, boundaries and reversals match a walk over pairs", async () => {
  const property = fc.asyncProperty(randomRuns, async (drawn) => {
    const { lots, runs } = named(drawn);
    await store(lots, runs);
    await expectTracesToMatch(runs, lots.slice(0, 4));
  });
  await fc.assert(property, { seed: 20, numRuns: 25, endOnFailure: true });
});

test("random plants of recorded runs and rework match it too", async () => {
  const property = fc.asyncProperty(randomRuns, async (drawn) => {
    const { lots, runs: all } = named(drawn);
    const plain = ({ lot, quantity, into }) => ({ lot, quantity, into });
    const runs = all.map((run) => ({
      inputs: run.inputs.map(plain),
      outputs: run.outputs.map(plain),
    }));
    const rework = ({ lot, quantity }) => ({ name: lot, material: "M", quantity, rework: true });
    const results = await plant.submit([
      ...lots.map((name) => command("lot.receive", { name, material: "M", quantity: "1000" })),
      ...runs.map((run) => command("run.record", { ...run, outputs: run.outputs.map(rework) })),
    ]);
    expect(results.filter(({ error }) => error)).toEqual([]);
    await expectTracesToMatch(runs, lots.slice(0, 4));
  });
  await fc.assert(property, { seed: 21, numRuns: 6, endOnFailure: true });
});

test("a chain 5,000 deep is followed to its end", async () => {
  const lots = range(5001).map((index) => `heel-${index}`);
  const step = (index) => ({ inputs: [{ lot: lots[index] }], outputs: [{ lot: lots[index + 1] }] });
  await store(lots, range(5000).map(step));
  expect((await trace("heel-0", "forward")).lots).toHaveLength(5000);
  expect((await trace("heel-5000", "backward")).lots).toHaveLength(5000);
});

/** The links that a walk and the reading of its links fetch, by PostgreSQL's own count. */
function linksRead(names, direction) {
  return plant.plant.database.snapshot(async (queries) => {
    const count = async () => {
      const [{ read }] = await queries.raw(
        `select (seq_tup_read + idx_tup_fetch)::integer as read
        from pg_stat_xact_user_tables where relname = 'links'`,
      );
      return read;
    };
    await queries.rows(planTrace);
    const before = await count();
    await queries.raw(
      `select count(*) from fn.walked_links(
        (select fn.walk(array(select md5(name)::uuid from unnest($1::text[]) name), $2)), $2)`,
      [names, direction],
    );
    return (await count()) - before;
  });
}

test.each([
  ["whole", () => null],
  ["staggered", (index) => index + 1],
])("a %s run costs its inputs plus its outputs, not their product", async (name, boundary) => {
  const side = (role, count) =>
    range(count).map((index) => ({ lot: `${name}-${role}-${index}`, boundary: boundary(index) }));
  const run = { inputs: side("in", 100), outputs: side("out", 1000) };
  const lotsOf = (links) => links.map(({ lot }) => lot);
  await store(lotsOf([...run.inputs, ...run.outputs]), [run]);

  for (const [direction, roots] of [
    ["forward", run.inputs],
    ["backward", run.outputs],
  ]) {
    const read = await linksRead(lotsOf(roots), direction);
    expect(read).toBeGreaterThanOrEqual(1100);
    expect(read).toBeLessThan(6 * 1100);
  }
});
