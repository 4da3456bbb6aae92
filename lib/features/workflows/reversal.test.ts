import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { turn, work, workshop } from "./testing/workshop";

let shop;
beforeAll(async () => {
  shop = await workshop([{ name: "Rust", start: "Cut", stop: "Test", maxSeconds: 3_600 }]);
});
afterAll(() => shop.close());

async function applied(type, input) {
  const id = randomUUID();
  await shop.apply(type, input, id);
  return { command: id, reason: "Mistake" };
}

test("reversal waits for later steps, then restores the step, timer and order", async () => {
  await shop.apply("order.define", { code: "P", material: "FRAME", quantity: "10" });
  await shop.start("A", { order: "P" });
  await applied("run.record", work("CUT", ["A"]));
  const welding = await applied("run.record", work("WELD", ["A"]));
  const { timers } = await shop.progress("A");
  expect(timers).toHaveLength(1);
  const testing = await applied("run.record", work("TEST", ["A"]));
  expect((await shop.refused("command.reverse", welding)).code).toBe("workflow.moved-on");
  expect((await shop.get("/api/orders")).orders[0].produced).toBe("10");
  await shop.apply("command.reverse", testing);
  expect(await shop.progress("A")).toMatchObject({ step: "Test", timers, order: "P" });
  expect((await shop.get("/api/orders")).orders[0].produced).toBe("0");
});

test("fitting a part cannot be reversed while the lot is with a customer", async () => {
  await shop.apply("lot.receive", { name: "BOLTS", material: "BOLT", quantity: "9" });
  await shop.apply("lot.receive", { name: "B", material: "FRAME", quantity: "1" });
  const inputs = [{ lot: "BOLTS", quantity: "4" }];
  const fitting = await applied("run.record", work("REPAIR", ["B"], { inputs }));
  const shipping = await applied("lot.ship", { lines: [{ lot: "B" }], customer: "Customer" });
  expect((await shop.refused("command.reverse", fitting)).code).toBe("workflow.moved-on");
  await shop.apply("command.reverse", shipping);
  await shop.apply("command.reverse", fitting);
  expect((await shop.get("/api/trace?lot=BOLTS&direction=forward")).lots).toEqual([]);
});

/** Where each step of FRAME can lead, its usual way first. */
const ways = {
  Cut: ["Weld", "Glue"],
  Weld: ["Test"],
  Glue: ["Test"],
  Test: [null, "Repair"],
  Repair: ["Test"],
};

/** The command for a move and, unless it must be refused, the model's lots after it. */
function plan(lots, { kind, first, second, way, isWrong }, name) {
  const names = Object.keys(lots);
  const [lot, other] = [names[first % names.length], names[second % names.length]];
  const { step, quantity } = lots[lot];
  if (kind === "merge" && lot !== other) {
    const { [lot]: a, [other]: b, ...rest } = lots;
    const merged = { ...rest, [name]: { step, quantity: a.quantity + b.quantity } };
    return ["lot.merge", { lots: [lot, other], name }, a.step === b.step && merged];
  }
  const taken = (next) => ({
    ...lots,
    [lot]: { step, quantity: quantity / 2 },
    [name]: { step: next, quantity: quantity / 2 },
  });
  if (kind === "split" || step === null) {
    return ["lot.split", { lot, into: [{ name, quantity: String(quantity / 2) }] }, taken(step)];
  }
  const operation = isWrong ? (step === "Cut" ? "TEST" : "CUT") : step.toUpperCase();
  const next = ways[step][way % ways[step].length];
  const path = { nextStep: next ?? undefined };
  return kind === "turn"
    ? ["run.record", turn(operation, { [lot]: quantity / 2 }, name, path), !isWrong && taken(next)]
    : [
        "run.record",
        work(operation, [lot], path),
        !isWrong && { ...lots, [lot]: { step: next, quantity } },
      ];
}

test("random work follows a simple model, and reversing it retraces every state", async () => {
  const move = fc.record({
    kind: fc.constantFrom("work", "turn", "split", "merge"),
    first: fc.nat(9),
    second: fc.nat(9),
    way: fc.nat(1),
    isWrong: fc.nat(5).map((roll) => roll === 3),
  });
  let made = 0;
  async function expectSteps(lots) {
    const names = Object.keys(lots);
    expect(await Promise.all(names.map(shop.step))).toEqual(names.map((name) => lots[name].step));
  }
  const property = fc.asyncProperty(
    fc.array(move, { minLength: 8, maxLength: 10 }),
    async (moves) => {
      let lots = { [`L${++made}`]: { step: "Cut", quantity: 1_024 } };
      await shop.start(`L${made}`, { quantity: "1024" });
      const done = [];
      for (const each of moves) {
        const [type, input, after] = plan(lots, each, `L${++made}`);
        if (after) {
          done.unshift([await applied(type, input), lots]);
          lots = after;
        } else expect((await shop.refused(type, input)).code).toMatch(/^workflow\./);
        await expectSteps(lots);
      }
      for (const [reversal, before] of done) {
        await shop.apply("command.reverse", reversal);
        await expectSteps(before);
      }
    },
  );
  await fc.assert(property, { seed: 15, numRuns: 6, endOnFailure: true });
});
