import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { predictBegin } from "../runs/predict";
import { predictConfirm } from "./predict";
import { instructionsOfRun, pictureTable } from "./replica";

let plant;
let operator;
let supervisor;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("olga", "operator");
  supervisor = await plant.person("sam", "supervisor");
  await plant.apply("material.define", { code: "jam", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Area/Line", capacity: 1000 });
});
afterAll(() => plant.close());

const number = (key, more) => ({ key, label: key, type: "number", ...more });
const formula = (key, text, more) => ({ key, label: key, type: "formula", formula: text, ...more });
const form = (...fields) => ({ text: "Measure", fields });
const definition = (code, items) => ({ code, name: code, sections: [{ title: "Checks", items }] });

/** An operation and an instruction of one new code. */
async function operationWith(items) {
  const code = `op-${randomUUID()}`;
  await plant.apply("operation.define", {
    code,
    name: code,
    equipment: ["Line"],
    signOff: { role: "supervisor", meaning: "Verified" },
    slots: [{ name: "Out", role: "output", material: "jam" }],
  });
  await plant.apply("instruction.define", definition(code, items));
  await plant.apply("instruction.assign", { operation: code, instructions: [code] });
  return code;
}

async function begin(operation) {
  const run = randomUUID();
  await operator.apply("run.begin", { run, operation, equipment: "Line" });
  return { run, instruction: operation };
}

const runWith = async (...items) => begin(await operationWith(items));
const ending = ({ run }) => ({
  run,
  inputs: [],
  outputs: [{ slot: "Out", name: run, quantity: "1" }],
});
const recordOf = async ({ run }) => (await plant.get(`/api/runs/${run}`)).run.instructions[0];
const confirm = (at, values, more) =>
  operator.send("instruction.confirm", { ...at, item: 1, values, ...more });

test("a run cannot end with required items open, and its entries are part of what is signed", async () => {
  const at = await runWith({ text: "Clear the line" }, { text: "Sweep", required: false });
  expect((await operator.refused("run.end", ending(at))).message).toContain("open: item 1");
  await confirm(at, {});
  expect((await confirm(at, {})).error.message).toBe("Person olga has already confirmed item 1.");
  await operator.apply("run.end", ending(at));

  const { signOff } = await plant.get(`/api/runs/${at.run}`);
  const { content } = await supervisor.get(`/api/signature-requests/${signOff.id}`);
  expect(content.instructions[0].entries).toMatchObject([{ item: 1, by: "Person olga" }]);
  const late = await operator.refused("instruction.correct", { ...at, item: 1, reason: "Late" });
  expect(late.code).toBe("run.not-open");
});

test("recording a whole run is no way round required items", async () => {
  const operation = await operationWith([{ text: "Clear the line" }]);
  const outputs = [{ name: "whole", material: "jam", quantity: "1" }];
  const error = await plant.refused("run.record", { operation, inputs: [], outputs });
  expect(error.code).toBe("instruction.items-open");
  expect(await plant.lot("whole")).toBeUndefined();
});

test.each([
  ["10", false],
  ["20.000", false],
  ["9.999999999999", true],
  ["20.000000000001", true],
  ["-15", true],
])("limits of 10 and 20 are inclusive: %s", async (weight, isBreach) => {
  const at = await runWith(form(number("weight", { low: "10", high: "20" })));
  const breach = { field: "weight", rule: "flag", low: "10", high: "20" };
  expect((await confirm(at, { weight })).output.breaches).toEqual(isBreach ? [breach] : []);
});

test("a formula is exact, and is judged before it is rounded for display", async () => {
  const at = await runWith(
    form(
      formula("over", "sum + 0.004", { high: "0.3", decimals: 2 }),
      formula("sum", "a + b", { high: "0.3" }),
      formula("thirds", "a / 3 * 3", { low: "0.1" }),
      number("a"),
      number("b"),
    ),
  );
  const { values, breaches } = (await confirm(at, { a: "0.1", b: "0.2" })).output;
  expect(values).toEqual({ a: "0.1", b: "0.2", sum: "0.3", over: "0.304", thirds: "0.1" });
  expect(breaches.map(({ field }) => field)).toEqual(["over"]);
});

test("bad values block confirmation, and nothing is saved", async () => {
  const at = await runWith(
    form(
      number("a"),
      number("b", { required: false }),
      formula("ratio", "a / b"),
      { key: "seal", label: "Seal", type: "choice", choices: ["Good"], required: false },
      { key: "when", label: "When", type: "datetime", required: false },
      { key: "clean", label: "Clean", type: "checkbox", required: false },
    ),
  );
  const good = { a: "1", b: "2" };
  for (const [values, code] of [
    [{ b: "2" }, "entry.required"],
    [{ ...good, a: "1,5" }, "entry.wrong-type"],
    [{ ...good, seal: "Go" }, "entry.wrong-type"],
    [{ ...good, when: "2026-02-30T10:00:00Z" }, "entry.wrong-type"],
    [{ ...good, clean: "true" }, "entry.wrong-type"],
    [{ ...good, ratio: "9" }, "entry.unknown-field"],
    [{ a: "1" }, "formula.missing-input"],
    [{ a: "1", b: "0.0" }, "formula.zero-divisor"],
    [{ a: "1000000", b: "0.000000000001" }, "formula.too-large"],
    [{ ...good, a: 1 }, "input.invalid"],
  ]) {
    expect((await confirm(at, values)).error?.code, JSON.stringify(values)).toBe(code);
  }
  expect((await recordOf(at)).entries).toEqual([]);
  const { output } = await confirm(at, { ...good, when: "2026-03-01T01:00:00+02:00" });
  expect(output.values).toEqual({ ...good, ratio: "0.5", when: "2026-02-28T23:00:00.000Z" });
});

test.each(["comment", "non-conformance"])(
  "a breach with the rule %s needs a comment, and outlives its correction",
  async (onBreach) => {
    const clean = { key: "clean", label: "Clean", type: "checkbox", expected: true, onBreach };
    const at = await runWith(form(clean));
    expect((await confirm(at, { clean: false })).error.code).toBe("entry.needs-comment");
    await confirm(at, { clean: false }, { comment: "Sticky" });
    const correction = { ...at, item: 1, values: { clean: true }, reason: "Wiped", replaces: 1 };
    await operator.apply("instruction.correct", correction);
    expect((await operator.refused("instruction.correct", correction)).code).toBe("entry.changed");
    expect((await recordOf(at)).entries).toMatchObject([
      { values: { clean: false }, breaches: [{ rule: onBreach }], comment: "Sticky" },
      { values: { clean: true }, breaches: [], reason: "Wiped" },
    ]);
  },
);

test("limits set for one run hold for it alone, and not after the entry", async () => {
  const at = await runWith(form(number("weight", { low: "10", high: "20" })));
  const other = await begin(at.instruction);
  const wider = { ...at, item: 1, field: "weight", high: "30", reason: "Trial" };
  expect((await operator.refused("instruction.set-limits", wider)).code).toBe("forbidden");
  const refused = async (more) =>
    (await supervisor.refused("instruction.set-limits", { ...wider, ...more })).code;
  expect(await refused({ low: "31" })).toBe("input.invalid");
  expect(await refused({ low: "x" })).toBe("input.invalid");
  expect(await refused({ field: "colour" })).toBe("entry.not-a-number");
  await supervisor.apply("instruction.set-limits", wider);
  expect((await confirm(at, { weight: "25" })).output.breaches).toEqual([]);
  expect((await confirm(other, { weight: "25" })).output.breaches).toHaveLength(1);
  expect(await refused(other)).toBe("entry.confirmed");
});

test("aborting keeps the entries, takes no more, and lets the run end", async () => {
  const at = await runWith({ text: "First" }, { text: "Second" });
  await confirm(at, {});
  await operator.apply("instruction.abort", { ...at, reason: "Scale broke" });
  expect((await confirm(at, {}, { item: 2 })).error.code).toBe("instruction.aborted");
  await operator.apply("run.end", ending(at));
  expect(await recordOf(at)).toMatchObject({
    aborted: { reason: "Scale broke", by: "Person olga" },
    entries: [{ item: 1 }],
  });
});

test("two people confirm one item at once, and one entry results", async () => {
  const at = await runWith({ text: "Clear the line" });
  const input = { ...at, item: 1 };
  const results = await Promise.all(
    [operator, supervisor].map((who) => who.send("instruction.confirm", input)),
  );
  expect(results.map(({ error }) => error?.code).sort()).toEqual(["entry.confirmed", undefined]);
});

test("an edit leaves begun runs alone, even one begun offline", async () => {
  const online = await runWith(form(number("old")));
  const code = online.instruction;
  const tablet = await testTablet(plant, operator);
  await plant.apply("instruction.define", definition(code, [form(number("new"))]));
  const stale = await plant.refused("instruction.define", {
    ...definition(code, [{ text: "Lost" }]),
    version: 1,
  });
  expect(stale.code).toBe("record.changed");

  const run = randomUUID();
  await tablet.record(predictBegin, { run, operation: code, equipment: "Line" });
  const entry = { instruction: code, version: 1, item: 1, values: { old: "1" } };
  await tablet.record(predictConfirm, { run, ...entry });
  await tablet.sync();
  expect(await tablet.states()).toEqual(["done", "done"]);
  expect(await instructionsOfRun(tablet.view, run)).toMatchObject([
    { version: 1, entries: [{ values: { old: "1" } }] },
  ]);

  await operator.apply("instruction.confirm", { ...online, ...entry });
  const later = await operator.refused("instruction.confirm", { ...(await begin(code)), ...entry });
  expect(later.code).toBe("instruction.other-version");
});

test.each([
  [[formula("a", "b + 1"), formula("b", "a * 2")], "depends on itself: a → b → a"],
  [[formula("a", "a")], "depends on itself: a → a"],
  [[formula("a", "missing")], "uses missing"],
  [[formula("a", "b"), { key: "b", label: "b", type: "text" }], "uses b"],
  [[formula("a", "1 +")], "cannot be read"],
  [[formula("a", "1e3")], "not a plain decimal"],
  [[formula("a", "1,5")], "may only use"],
  [[formula("a", "2 ** 9")], "may only use"],
  [[formula("a", "Math.max(1)")], "may only use"],
  [[formula("a", "1".padEnd(503, "+1"))], "longer than 500"],
  [[number("a"), number("a")], "used twice"],
  [[number("a", { low: "2", high: "1" })], "below the low limit"],
  [[number("a", { low: "two", high: "1" })], "expected a decimal"],
  [[{ key: "a", label: "a", type: "choice", choices: ["x"], expected: "y" }], "does not fit"],
])("a faulty design is refused: %#", async (fields, words) => {
  const error = await plant.refused("instruction.define", definition("bad", [form(...fields)]));
  expect(error.message).toContain(words);
});

test("tablets keep a picture while an instruction or an open run shows it", async () => {
  const upload = (body, { credentials } = plant) =>
    fetch(`${plant.url}/api/instructions/pictures`, { method: "POST", headers: credentials, body });
  const png = Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), Buffer.alloc(100, 7)]);
  expect((await upload("<svg></svg>")).status).toBe(422);
  expect((await upload(png, operator)).status).toBe(403);
  const { picture } = await (await upload(png)).json();

  const tablet = await testTablet(plant, operator);
  const held = async () => (await tablet.sync(), tablet.view.all(pictureTable));
  expect(await held()).toEqual([]);
  const at = await runWith({ text: "Look", picture });
  const edit = () =>
    plant.apply("instruction.define", definition(at.instruction, [{ text: "No picture" }]));
  await edit();
  const url = `data:image/png;base64,${png.toString("base64")}`;
  expect(await held()).toEqual([{ sha256: picture, url }]);

  await operator.apply("run.cancel", { run: at.run });
  expect(await (await testTablet(plant, operator)).view.all(pictureTable)).toEqual([]);
});
