import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";

let plant, operator, flour;
const deviceTime = "2026-01-05T08:00:00.000Z";

beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Sieve" });
  await plant.apply("operation.define", {
    code: "SIFT",
    name: "Sift flour",
    equipment: ["Site/Sieve"],
    slots: [
      { name: "Raw", role: "input", material: "flour" },
      { name: "Fine", role: "output", material: "flour", unit: "g" },
    ],
  });
  flour = await plant.apply("lot.receive", { name: "F1", material: "flour", quantity: "10" });
  operator = await plant.person("olga", "operator");
});
beforeEach(() => plant.sql("update review_items set state = 'discarded'"));
afterAll(() => plant.close());

async function push(...commands) {
  const { status } = await operator.request("POST", "/api/sync/push", {
    protocol: 1,
    device: randomUUID(),
    author: operator.id,
    sentAt: new Date().toISOString(),
    commands: commands.map((each) => ({ ...each, deviceTime })),
  });
  expect(status).toBe(200);
}

const begin = (run) => command("run.begin", { run, operation: "SIFT", equipment: "Sieve" });
const end = (run, id, quantity, output) =>
  command("run.end", {
    run,
    inputs: [{ slot: "Raw", lot: { id }, quantity }],
    outputs: [{ slot: "Fine", quantity: "900", ...output }],
  });

test("refused work is listed with who, when, what and why, also where it builds on refused work", async () => {
  const [first, second, made] = [randomUUID(), randomUUID(), randomUUID()];
  await push(
    begin(first),
    end(first, flour.id, "12", { id: made, name: "S1" }),
    begin(second),
    end(second, made, "0.9", { name: "S2" }),
  );
  const common = { author: "Person olga", deviceTime, operation: "Sift flour", equipment: "Sieve" };
  const { items } = await plant.get("/api/review-items");
  expect(items).toMatchObject([
    {
      ...common,
      type: "run.end",
      reason: "F1 holds 10 kg, 12 kg needed: 2 kg short.",
      lots: [
        { role: "input", name: "F1", quantity: "12", unit: "kg" },
        { role: "output", name: "S1", quantity: "900", unit: "g" },
      ],
    },
    { ...common, type: "run.begin", reason: expect.stringContaining("is busy"), lots: [] },
    { ...common, type: "run.end", lots: [{ name: "S1" }, { name: "S2" }] },
  ]);
});

test("every item is listed once and in order, whatever its input holds", async () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom("SIFT", "Sieve", flour.id));
  const fields = (names, each) => fc.dictionary(fc.constantFrom(...names), each);
  const line = fields(["id", "lot", "name", "slot", "quantity", "unit"], value);
  const input = fields(
    ["run", "operation", "version", "equipment", "lot", "lots", "name", "inputs", "outputs"],
    fc.oneof(value, line, fc.array(line, { maxLength: 3 })),
  );
  const commands = fc
    .sample(fc.oneof(value, input, input), { seed: 14, numRuns: 120 })
    .map((each) => command("lot.receive", each));
  for (let at = 0; at < commands.length; at += 40) await push(...commands.slice(at, at + 40));

  const listed = [];
  for (let query = ""; query !== undefined;) {
    const { items, next } = await plant.get(`/api/review-items?limit=50${query}`);
    listed.push(...items.map(({ id }) => id));
    query = next ? `&cursor=${next}` : undefined;
  }
  expect(listed).toEqual(commands.map(({ id }) => id));
});

test("supervisors and quality read the list, and operators do not", async () => {
  const readers = [
    await plant.as("supervisor"),
    await plant.as("quality"),
    operator,
    plant.anonymous,
  ];
  const replies = await Promise.all(
    readers.map((each) => each.request("GET", "/api/review-items")),
  );
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 403, 401]);
});
