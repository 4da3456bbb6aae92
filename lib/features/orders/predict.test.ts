import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testTablet } from "@/lib/testing/tablet";
import { predictBegin, predictEnd } from "../runs/predict";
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
