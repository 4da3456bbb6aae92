import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testTablet } from "@/lib/testing/tablet";
import { predictBegin, predictEnd, predictUpdate } from "../runs/predict";
import { progressTable } from "../workflows/replica";
import { workshop } from "../workflows/testing/workshop";

let shop;
beforeAll(async () => {
  shop = await workshop([{ name: "Rust", start: "Cut", stop: "Test", maxSeconds: 3_600 }]);
});
afterAll(() => shop.close());

test("an offline tablet shows the steps that the server later confirms", async () => {
  const slots = [
    { name: "Bar", role: "input", material: "STEEL" },
    { name: "Frame", role: "output", material: "FRAME" },
  ];
  await shop.apply("operation.define", { code: "CUT", name: "Cut", equipment: ["Bench"], slots });
  await shop.apply("order.define", {
    code: "P",
    material: "FRAME",
    quantity: "5",
    workflow: "FRAME",
  });
  await shop.apply("lot.receive", { name: "BAR", material: "STEEL", quantity: "9" });
  await shop.start("DONE", { step: "Test" });
  const tablet = await testTablet(shop, await shop.person("op", "operator"));

  async function perform(operation, end) {
    const run = randomUUID();
    await tablet.record(predictBegin, { run, operation, equipment: "Bench" });
    const input = { run, inputs: [], outputs: [], ...end };
    expect(await tablet.record(predictEnd, input)).toHaveProperty("id");
  }
  await perform("CUT", {
    inputs: [{ slot: "Bar", lot: "BAR", quantity: "5" }],
    outputs: [{ slot: "Frame", id: randomUUID(), name: "F", quantity: "5" }],
    order: "P",
    nextStep: "Glue",
  });
  await perform("GLUE", { lots: ["F"] });
  await perform("TEST", { lots: ["DONE"] });

  const waiting = {
    name: "F",
    step: "Test",
    operation: "TEST",
    order: "P",
    timers: [{ name: "Rust" }],
  };
  expect(await tablet.view.all(progressTable)).toMatchObject([{ ...waiting, pending: true }]);
  await tablet.sync();
  const confirmed = await tablet.view.all(progressTable);
  expect(confirmed).toMatchObject([waiting]);
  expect(confirmed[0].pending).toBeUndefined();
});

test.each([
  { workflow: undefined, step: null, produced: "9" },
  { workflow: "FRAME", step: "Weld", produced: "0" },
])("an order named late takes all that the run made: %o", async ({ workflow, step, produced }) => {
  const order = `LATE-${step}`;
  await shop.apply("order.define", { code: order, material: "FRAME", quantity: "20", workflow });
  await shop.apply("lot.receive", { name: order, material: "STEEL", quantity: "9" });
  const tablet = await testTablet(shop, await shop.person(order, "operator"));
  const run = randomUUID();
  const [full, open] = ["A", "B"].map((name) => ({ id: randomUUID(), name: order + name }));
  const made = (lot, quantity, closed) => ({ slot: "Frame", ...lot, quantity, closed });
  const inputs = [{ slot: "Bar", lot: order, quantity: "8" }];

  await tablet.record(predictBegin, { run, operation: "CUT", equipment: "Bench" });
  await tablet.record(predictUpdate, { run, inputs, outputs: [made(full, "4", true)] });
  await tablet.record(predictUpdate, { run, inputs, outputs: [made(open, "2")] });
  if (!workflow)
    await tablet.record(predictUpdate, { run, inputs, outputs: [made(open, "3")], order });
  await tablet.record(predictEnd, { run, inputs, outputs: [made(open, "5")], order });

  const predicted = await Promise.all(
    [full, open].map(({ id }) => tablet.view.get(progressTable, id)),
  );
  expect(predicted.map((progress) => progress?.step ?? null)).toEqual([step, step]);
  await tablet.sync();
  for (const { name } of [full, open])
    expect(await shop.progress(name)).toMatchObject({ order, step });
  const { orders } = await shop.get("/api/orders");
  expect(orders.find(({ code }) => code === order).produced).toBe(produced);
});

test("an order first named at End counts the Updates, and a reversal of the End takes them off", async () => {
  await shop.apply("order.define", { code: "END", material: "FRAME", quantity: "20" });
  const [run, end] = [randomUUID(), randomUUID()];
  const saving = (quantity) => ({
    run,
    inputs: [{ slot: "Bar", lot: "BAR", quantity: "1" }],
    outputs: [{ slot: "Frame", name: "END-1", quantity }],
  });
  const produced = async () =>
    (await shop.get("/api/orders")).orders.find(({ code }) => code === "END").produced;
  await shop.apply("run.begin", { run, operation: "CUT", equipment: "Bench" });
  await shop.apply("run.update", saving("6"));
  await shop.apply("run.end", { ...saving("7"), order: "END" }, end);
  expect(await produced()).toBe("7");
  await shop.apply("command.reverse", { command: end, reason: "Wrong order" });
  expect(await produced()).toBe("0");
});
