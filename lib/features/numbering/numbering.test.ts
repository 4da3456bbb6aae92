import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";

let site;
beforeAll(async () => {
  site = await testPlant();
  await site.apply("material.define", { code: "flour", unit: "kg" });
});
afterAll(() => site.close());

const text = (value) => ({ kind: "constant", text: value });
const counter = (digits, more = {}) => ({ kind: "counter", digits, ...more });
const define = (code, parts, more = {}) => site.apply("numbering.define", { code, parts, ...more });
const issue = async (rule, count, fields) =>
  (await site.apply("numbering.issue", { rule, count, fields })).names;
const receive = (name) => site.send("lot.receive", { name, material: "flour", quantity: "1" });

test("parts join in order, zeros stay, and a number may outgrow its digits", async () => {
  const parts = [{ kind: "field", field: "material" }, text("-"), counter(3, { start: 98 })];
  await define("joined", [...parts, text("/%'")]);
  expect(await issue("JOINED", 3, { material: "rye" })).toEqual([
    "rye-098/%'",
    "rye-099/%'",
    "rye-100/%'",
  ]);
  await define("grows", [text("G"), counter(1, { start: 9 })]);
  expect(await issue("grows", 2)).toEqual(["G9", "G10"]);
});

test.each([
  ["YYYY-MM-DD_HH:mm:ss", "2026-02-03 16:05:09", "2026-02-03_16:05:09"],
  ["YYDDD", "2024-12-31 00:00", "24366"],
  ["YYYYWW", "2027-01-01 00:00", "202653"],
  ["ssss.MMmm", "2026-02-03 16:05:09", "0909.0205"],
])("the format %s", async (format, moment, expected) => {
  const [row] = await site.sql("select fn.format_moment($1, $2) as text", [format, moment]);
  expect(row.text).toBe(expected);
});

test.each([
  ["Pacific/Honolulu", -10],
  ["Pacific/Tongatapu", 13],
])("a timestamp is in the rule's zone, %s", async (timeZone, offsetHours) => {
  const parts = [{ kind: "timestamp", format: "YYYY-MM-DD_HH" }, text(timeZone), counter(1)];
  await define(timeZone, parts, { timeZone });
  const hour = () =>
    new Date(Date.now() + offsetHours * 3_600_000).toISOString().slice(0, 13).replace("T", "_");
  const before = hour();
  const [name] = await issue(timeZone, 1);
  expect([before, hour()]).toContain(name.slice(0, 13));
});

test("a reset starts again where the name is new, and an undone reset does nothing", async () => {
  await define("daily", [{ kind: "field", field: "parent" }, counter(2, { start: 5 })]);
  await issue("daily", 2, { parent: "Mon" });
  const reset = () => command("numbering.reset", { counter: "daily" });
  await site.submit([reset(), command("numbering.issue", { rule: "none" })], { atomic: true });
  expect(await issue("daily", 1, { parent: "Tue" })).toEqual(["Tue07"]);
  await site.submit([reset()]);
  expect(await issue("daily", 3, { parent: "Tue" })).toEqual(["Tue05", "Tue06", "Tue08"]);
});

test("a resent command gets its first names, and an example uses none up", async () => {
  const parts = [text("R"), counter(2)];
  await define("resent", parts);
  const id = randomUUID();
  const send = () => site.apply("numbering.issue", { rule: "resent" }, id);
  expect([(await send()).names, (await send()).names]).toEqual([["R01"], ["R01"]]);
  await receive("r02");
  const { body } = await site.request("POST", "/api/numbering/example", { code: "resent", parts });
  expect(body).toEqual({ example: "R03" });
  const { rules } = await site.get("/api/numbering");
  expect(rules.find(({ code }) => code === "resent").example).toBe("R03");
  expect(await issue("resent", 1)).toEqual(["R03"]);
});

test("refusals name their cause", async () => {
  const refused = (input) => site.refused("numbering.define", { code: "bad", ...input });
  const dated = [{ kind: "timestamp", format: "YY" }, counter(2)];
  expect((await refused({ parts: [text("A")] })).message).toContain("exactly one counter");
  expect((await refused({ parts: dated })).message).toContain("timeZone");
  expect((await refused({ parts: dated, timeZone: "UTC+2" })).code).toBe("numbering.time-zone");
  expect((await refused({ parts: [counter(5)], maxLength: 4 })).code).toBe("numbering.too-long");

  await define("short", [{ kind: "field", field: "parent" }, counter(1)], { maxLength: 3 });
  const asked = async (input) => (await site.refused("numbering.issue", input)).message;
  expect(await asked({ rule: "nope" })).toBe("There is no numbering rule nope.");
  expect(await asked({ rule: "short" })).toContain("there is no parent");
  expect(await asked({ rule: "short", count: 10, fields: { parent: "AB" } })).toContain("AB10");
  expect(await site.sql("select fn.next_names('nope', 1, '{}') as names")).toEqual([
    { names: null },
  ]);
  const stale = { code: "short", parts: [counter(1)], version: 7 };
  expect((await site.refused("numbering.define", stale)).code).toBe("record.changed");
});

test("a station gets a name while a bulk draw on its counter is still open", async () => {
  await define("bulk", [text("B"), counter(6)]);
  await site.plant.database.transaction(async (queries) => {
    await queries.raw("select cardinality(fn.next_names('bulk', 20000, '{}'))");
    expect(await issue("bulk", 1)).toEqual(["B020001"]);
  });
});

test("after a reset, a long stretch of given names is passed to its very end", async () => {
  await define("stretch", [text("S"), counter(5)]);
  await issue("stretch", 5000);
  await site.apply("numbering.reset", { counter: "stretch" });
  expect(await issue("stretch", 2)).toEqual(["S05001", "S05002"]);
});

test("a start takes its children's names from a rule, within the rule's length", async () => {
  await define("units", [{ kind: "field", field: "parent" }, counter(3)], { maxLength: 6 });
  const start = (name) => ({ name, material: "flour", children: { count: 2, rule: "units" } });
  await site.apply("lot.start", start("Box"));
  expect(await site.lot("Box002")).toMatchObject({ parent: "Box" });
  expect((await site.refused("lot.start", start("Crate"))).code).toBe("numbering.too-long");
});

test("simultaneous commands and resets never give a name twice", async () => {
  await define("race", [text("X"), counter(4)]);
  const blocks = await Promise.all(
    Array.from({ length: 40 }, async (_, index) => {
      if (index % 10 === 9) await site.apply("numbering.reset", { counter: "race" });
      return issue("race", 25);
    }),
  );
  expect(new Set(blocks.flat()).size).toBe(1000);
});

test("any mix of issues, resets and hand-made lots follows a plain model", async () => {
  const step = fc.oneof(
    fc.record({ rule: fc.nat(2), count: fc.integer({ min: 1, max: 12 }) }),
    fc.record({ restart: fc.nat(15) }),
    fc.record({ taken: fc.nat(30) }),
  );
  let round = 0;
  const property = fc.asyncProperty(fc.array(step, { maxLength: 14 }), async (steps) => {
    const key = `P${round++}-`;
    // The first two can spell the same name: "1" + "5" and "" + "15".
    const shapes = [
      [key, 2],
      [`${key.toLowerCase()}1`, 1],
      [`${key}é`, 3],
    ];
    for (const [index, [prefix, digits]] of shapes.entries()) {
      await define(key + index, [text(prefix), counter(digits, { counter: key })]);
    }
    const spell = (rule, number) => shapes[rule][0] + String(number).padStart(shapes[rule][1], "0");
    const used = new Set();
    let next = 1;
    for (const { rule, count, restart, taken } of steps) {
      if (restart !== undefined) {
        await site.apply("numbering.reset", { counter: key, start: restart });
        next = restart;
      } else if (taken !== undefined) {
        await receive(spell(0, taken));
        used.add(spell(0, taken).toLowerCase());
      } else {
        const expected = [];
        while (expected.length < count) {
          const name = spell(rule, next++);
          if (!used.has(name.toLowerCase())) expected.push(name);
          used.add(name.toLowerCase());
        }
        expect(await issue(key + rule, count)).toEqual(expected);
      }
    }
  });
  await fc.assert(property, { seed: 2410, numRuns: 25 });
});
