import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { predictBegin, predictEnd } from "../runs/predict";
import { compileFormulas } from "./formula/compile";
import { evaluate } from "./formula/evaluate";
import { predictAbort, predictConfirm, predictCorrect } from "./predict";
import { copyTable } from "./replica";

let plant;
beforeAll(async () => {
  plant = await testPlant();
});
afterAll(() => plant.close());

function programOf(formula) {
  const inputs = ["a", "b", "c"].map((key) => ({ key, type: "number" }));
  return compileFormulas([...inputs, { key: "f", type: "formula", formula }])[0].program;
}

async function inDatabase(program, values) {
  const [{ value, problem }] = await plant.sql("select * from fn.evaluate($1, $2)", [
    JSON.stringify(program),
    values,
  ]);
  return problem ? { problem } : { value };
}

test.each([
  ["2 + 3 * 4 - 6 / 4", "12.5"],
  ["10 - 4 - 3", "3"],
  ["-(a - b) * .5", "-2.75"],
  ["2 / 3", "0.666666666667"],
  ["2 / -3", "-0.666666666667"],
  ["0.000000000005 / 2", "0.000000000002"],
  ["0.000000000007 / 2", "0.000000000004"],
  ["-0.000000000001 / 3", "0"],
  ["avg(a, b, 1)", "1.166666666667"],
  ["min(a, b, 1) + max(1 / -2, -1)", "-2"],
  ["abs(b) * 999999999999.999999", "1499999999999.9999985"],
])("%s is %s on both sides, where a is 4 and b is -1.5", async (formula, value) => {
  const values = { a: "4", b: "-1.5" };
  expect(evaluate(programOf(formula), values)).toEqual({ value });
  expect(await inDatabase(programOf(formula), values)).toEqual({ value });
});

test("tablet and server work out any formula alike", async () => {
  const decimal = fc.stringMatching(/^-?(0|[1-9][0-9]{0,8})(\.[0-9]{1,12})?$/);
  const { formula } = fc.letrec((self) => ({
    formula: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      fc.oneof(fc.constantFrom("a", "b", "c", "0", "3"), decimal),
      fc
        .tuple(self("formula"), fc.constantFrom(..."+-*/"), self("formula"))
        .map((parts) => `(${parts.join(" ")})`),
      fc
        .tuple(fc.constantFrom("min", "max", "avg"), self("formula"), self("formula"))
        .map(([name, left, right]) => `${name}(${left}, abs(${right}))`),
    ),
  }));
  const values = fc.record({ a: decimal, b: decimal, c: decimal }, { requiredKeys: ["a", "b"] });
  const property = fc.asyncProperty(formula, values, async (text, known) => {
    const program = programOf(text);
    expect(evaluate(program, known)).toEqual(await inDatabase(program, known));
  });
  await fc.assert(property, { seed: 11, numRuns: 400 });
});

const field = (key, type, more) => ({ key, label: key.toUpperCase(), type, ...more });
const fields = [
  field("a", "number", { low: "-1", high: "5" }),
  field("b", "number", { required: false }),
  field("ratio", "formula", { formula: "a / b", high: "2", onBreach: "comment" }),
  field("seal", "choice", { choices: ["Good", "Bad"], expected: "Good", required: false }),
  field("clean", "checkbox", { expected: true, required: false }),
  field("when", "datetime", { required: false }),
  field("code", "scan", { expected: "X1", required: false }),
];
const mostly = (good, bad) =>
  fc.oneof(
    { arbitrary: fc.constantFrom(...good), weight: 12 },
    { arbitrary: fc.constantFrom(...bad), weight: 1 },
  );
const step = fc.record({
  predictor: mostly([predictConfirm, predictConfirm, predictCorrect], [predictAbort, predictEnd]),
  item: mostly([1, 2, 2, 2], [3]),
  comment: fc.constantFrom(undefined, "Seen"),
  replaces: fc.constantFrom(undefined, 1),
  values: fc.record({
    a: mostly(["-1", "5.0", "5.01", "3", "-2"], [undefined, "x"]),
    b: mostly(["1", "1.5", "-7", "03"], [undefined, "0"]),
    seal: mostly([undefined, "Good", "Bad"], ["Other"]),
    clean: mostly([undefined, true, false], ["yes"]),
    when: mostly([undefined, "2026-05-01T10:00:00+02:00"], ["noon"]),
    code: mostly([undefined, "X1", " X2 "], [true]),
    ratio: mostly([undefined], [undefined, "1"]),
  }),
});

function inputOf(run, { predictor, item, comment, replaces, values }) {
  if (predictor === predictEnd) {
    const outputs = [{ id: randomUUID(), slot: "Out", name: randomUUID(), quantity: "1" }];
    return { run, inputs: [], outputs };
  }
  const copy = { run, instruction: "check", version: 1 };
  if (predictor === predictAbort) return { ...copy, reason: "Stopped" };
  const correction = predictor === predictCorrect && { reason: "Misread", replaces };
  const entry = { ...copy, item, comment, values: item === 2 ? values : {}, ...correction };
  return JSON.parse(JSON.stringify(entry));
}

test("a tablet predicts what the server then does, refusals included", async () => {
  const operator = await plant.person("operator", "operator");
  await plant.apply("material.define", { code: "jam", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Area/Line", capacity: 1000 });
  const slots = [{ name: "Out", role: "output", material: "jam" }];
  await plant.apply("operation.define", { code: "work", name: "Work", equipment: ["Line"], slots });
  const items = [
    { text: "Read", required: false },
    { text: "Measure", fields },
  ];
  const sections = [{ title: "Checks", items }];
  await plant.apply("instruction.define", { code: "check", name: "Check", sections });
  await plant.apply("instruction.assign", { operation: "work", instructions: ["CHECK"] });
  const tablet = await testTablet(plant, operator);

  const seen = new Set();
  const snapshot = async () =>
    JSON.parse(JSON.stringify(await tablet.view.all(copyTable)), (key, value) =>
      key === "time" || key === "pending" ? undefined : value,
    );
  async function syncAndCompare() {
    const predicted = await snapshot();
    await tablet.sync();
    expect(await snapshot()).toEqual(predicted);
    expect((await tablet.states()).filter((state) => state !== "done")).toEqual([]);
  }

  const steps = fc.array(step, { minLength: 6, maxLength: 10 });
  const property = fc.asyncProperty(steps, fc.boolean(), async (sequence, hasOwnLimits) => {
    const run = randomUUID();
    await tablet.record(predictBegin, { run, operation: "work", equipment: "Line" });
    if (hasOwnLimits) {
      await syncAndCompare();
      const own = { item: 2, field: "a", low: "4", reason: "Trial" };
      await plant.apply("instruction.set-limits", { run, instruction: "check", ...own });
      await tablet.sync();
    }
    for (const each of [...sequence, { predictor: predictEnd }]) {
      if (each.predictor === predictEnd) await syncAndCompare();
      const input = inputOf(run, each);
      const { refusal } = await tablet.record(each.predictor, input);
      seen.add(refusal?.code ?? each.predictor.type);
      if (!refusal) continue;
      await syncAndCompare();
      expect((await operator.refused(each.predictor.type, input)).code).toBe(refusal.code);
    }
    await syncAndCompare();
  });
  await fc.assert(property, { seed: 5, numRuns: 12, endOnFailure: true });
  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...[predictConfirm, predictCorrect, predictAbort, predictEnd].map(({ type }) => type),
      "entry.wrong-type",
      "entry.confirmed",
      "instruction.items-open",
    ]),
  );
});
