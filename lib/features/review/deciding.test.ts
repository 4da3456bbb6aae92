import { randomUUID } from "node:crypto";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { refusal } from "@/lib/kernel/errors";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { holdTransaction, untilBlocked } from "@/lib/testing/locks";
import { askToSign, signRequest } from "@/lib/testing/signing";
import { floor, receipt, run, work } from "./testing/floor";
import { deviationsOn, unsettledWork } from "./unsettled";

let plant;
beforeAll(async () => void (plant = await floor()));
afterEach(() => expectLedgerToBalance(plant));
afterAll(() => plant.close());

const ledger = async ({ id }) =>
  (
    await plant.sql(
      `select kind || ' ' || trim_scale(quantity) as line from movements
       where lot_id = $1 order by command_seq, quantity desc`,
      [id],
    )
  ).map(({ line }) => line);
const decided = async ({ id }) =>
  (await plant.get("/api/review-items/decided")).items.find((item) => item.id === id);

/** A run that is 2 kg short, and another that uses what it makes. */
async function shortRun(name) {
  const lot = await plant.receive(name, "4");
  const first = run(lot, "6", `${name}-1`);
  const second = run(first.made, "6", `${name}-2`);
  const push = plant.tablet();
  expect(await push(first, second)).toEqual(["in-review", "waiting"]);
  return { lot, first, second, push };
}

test("two tablets take 8 and 6 kg of 10, and the second applies as a deviation", async () => {
  const a = await plant.receive("A", "10");
  const [one, two] = [plant.tablet(), plant.tablet()];
  const [p, q] = [run(a, "8", "P"), run(a, "6", "Q")];
  const r = run(q.made, "6", "R");
  expect(await one(p)).toEqual(["applied"]);
  expect(await two(q, r, receipt("B", "1"))).toEqual(["in-review", "waiting", "applied"]);

  expect(await plant.open(q)).toMatchObject({
    author: "Person olga",
    reason: "A holds 2 kg, 6 kg needed: 4 kg short.",
    competing: { id: p.id, lots: [{ name: "A", quantity: "8", unit: "kg" }, { name: "P" }] },
    dependants: [{ id: r.id, lots: [{ name: "Q" }, { name: "R" }] }],
  });
  expect(await unsettledWork(plant.plant.database)).toMatchObject([
    { state: "in-review", lots: [{ id: a.id }, { id: null, givenId: q.made.id, role: "output" }] },
    { state: "waiting", lots: [{ id: null, givenId: q.made.id, name: "Q" }, { name: "R" }] },
  ]);

  await plant.decide("deviation", [q]);
  expect(await ledger(a)).toEqual(["receive 10", "consume -8", "adjust 4", "consume -6"]);
  expect(await plant.stock("A", "P", "Q", "R")).toEqual(["0", "8", "0 held", "6 held"]);
  const { lots } = await plant.get("/api/trace?lot=A&direction=forward");
  expect(lots.map(({ name }) => name).sort()).toEqual(["P", "Q", "R"]);
  expect(await two(q, r)).toEqual(["applied", "applied"]);
  expect(await plant.stock("A")).toEqual(["0"]);

  const signed = {
    decidedBy: "Person sam",
    decisionReason: "Checked on the floor",
    request: { slots: [{ meaning: "Decided", signature: { name: "Person sam" } }] },
  };
  const overrode = ["A holds 2 kg, 6 kg needed: 4 kg short."];
  expect(await decided(q)).toMatchObject({ ...signed, isDeviation: true, overrode });
  expect(await decided(r)).toMatchObject({ ...signed, isDeviation: true, overrode: [] });
  expect(await deviationsOn(plant.plant.database, [a.id])).toMatchObject([
    { id: q.id, author: "Person olga", decidedBy: "Person sam", waived: [{ code: "lot.short" }] },
  ]);
  expect(await unsettledWork(plant.plant.database)).toEqual([]);
});

test("a deviation takes a held lot, and holds the container that its output was packed into", async () => {
  const lot = await plant.receive("H", "5", { secondQuantity: "2", secondUnit: "ea" });
  await plant.apply("lot.hold", { lots: ["H"], reason: "Damp" });
  const [made, pallet] = [run(lot, "7", "H-1"), work("lot.start", (id) => ({ id, name: "H-P" }))];
  const packing = work("lot.associate", { parent: pallet.made, children: [made.made] });
  expect(await plant.tablet()(made, pallet, packing)).toEqual(["in-review", "applied", "waiting"]);
  expect((await plant.open(made)).competing).toMatchObject({ type: "lot.hold", note: "Damp" });

  await plant.decide("deviation", [made]);
  expect(await plant.stock("H", "H-1", "H-P")).toEqual(["0 held", "7 held", "7 held"]);
  expect((await plant.lot("H")).secondQuantity).toBe("0");
  await plant.apply("lot.release", { lots: ["H-P"], reason: "Tested" });
  expect(await plant.stock("H-1", "H-P")).toEqual(["7", "7"]);
});

test("a deviation overrides step order", async () => {
  await plant.apply("equipment.define", { path: "Works/Bench" });
  for (const code of ["CUT", "WELD"]) {
    await plant.apply("operation.define", { code, name: code, equipment: ["Bench"], slots: [] });
  }
  const steps = ["CUT", "WELD"].map((operation) => ({ name: operation, operation }));
  await plant.apply("workflow.define", { code: "F", name: "Frame", steps });
  await plant.apply("lot.start", { name: "W", material: "flour", quantity: "3", workflow: "F" });
  const weld = run("W", "3", "W-1");
  weld.input.operation = "WELD";
  await plant.tablet()(weld);
  expect((await plant.open(weld)).code).toBe("workflow.out-of-order");
  await plant.decide("deviation", [weld]);
  expect(await plant.stock("W", "W-1")).toEqual(["0", "3 held"]);
});

test("another refusal needs an edit, and then nothing of a decision on many is saved", async () => {
  const { first } = await shortRun("M");
  const held = await plant.receive("M-H", "1");
  await plant.apply("lot.hold", { lots: ["M-H"], reason: "Damp" });
  const inLitres = work("run.record", {
    inputs: [{ lot: held, quantity: "1", unit: "L" }],
    outputs: [],
  });
  await plant.tablet()(inLitres);
  expect((await plant.tryDeciding("deviation", [first, inLitres])).error.code).toBe(
    "unit.mismatch",
  );
  expect(await plant.states(first, inLitres)).toEqual(["in-review", "in-review"]);
  expect(await plant.stock("M", "M-1")).toEqual(["4", undefined]);
});

test("a dependant that fails for a reason of its own stays, and does not stop the deviation", async () => {
  const { first, second } = await shortRun("D");
  await plant.receive("D-2", "1");
  await plant.decide("deviation", [first]);
  expect(await plant.states(first, second)).toEqual(["applied", "in-review"]);
  expect(await plant.stock("D-1")).toEqual(["6 held"]);
});

test("an edit replaces the item in its author's name, and its dependants follow", async () => {
  const { lot, first, second, push } = await shortRun("E");
  expect((await plant.tryDeciding("retry", [first])).error.code).toBe("lot.short");
  const input = { ...first.input, inputs: [{ lot, quantity: "4" }] };
  await plant.decide("retry", [first], { edits: [{ item: first.id, input }] });
  expect(await push(first, second)).toEqual(["replaced", "applied"]);
  expect(await plant.stock("E", "E-1", "E-2")).toEqual(["0", "0", "6"]);
  expect(await decided(first)).toMatchObject({
    isDeviation: false,
    replacement: { lots: [{ name: "E", quantity: "4" }, { name: "E-1" }] },
  });
  expect(
    await plant.sql("select actor_name from commands where replaces = $1", [first.id]),
  ).toEqual([{ actor_name: "Person olga" }]);
});

test("discarded work moves nothing, stays on record, and frees what waited for a decision", async () => {
  const { first, second, push } = await shortRun("X");
  await plant.decide("discard", [first]);
  await plant.settle();
  expect(await push(first, second)).toEqual(["discarded", "in-review"]);
  expect(await plant.stock("X")).toEqual(["4"]);
  expect(await unsettledWork(plant.plant.database)).toContainEqual(
    expect.objectContaining({ id: first.id, state: "discarded" }),
  );
  expect((await plant.tryDeciding("deviation", [first])).error.message).toBe(
    "This work has already been discarded.",
  );
  expect((await plant.tryDeciding("discard", [{ id: randomUUID() }])).error.code).toBe(
    "review.unknown-item",
  );
});

test("work from a revoked tablet applies only by a decision, and only within the decider's rights", async () => {
  const received = receipt("V", "3");
  const setUp = work("material.define", { code: "salt", unit: "kg" });
  const sent = [received, run(received.made, "3", "V-1"), setUp];
  await plant.tablet()(...sent.map((each) => ({ ...each, refusal: refusal("forbidden") })));
  await plant.settle();
  expect(await plant.states(...sent)).toEqual(["in-review", "in-review", "in-review"]);

  await plant.decide("retry", sent.slice(0, 2).reverse());
  expect(await plant.stock("V", "V-1")).toEqual(["0", "3"]);
  const person = work("person.create", { login: "eve", name: "Eve", roles: ["admin"] });
  await plant.tablet()(person);
  expect((await plant.tryDeciding("retry", [person])).error.code).toBe("forbidden");
  const edits = [{ item: person.id, input: {} }];
  expect((await plant.tryDeciding("retry", [person], { edits })).error.code).toBe(
    "review.not-editable",
  );
  const input = { outcome: "discard", items: [person.id], reason: "Mine" };
  expect((await plant.operator.refused("review.decide", input)).code).toBe("forbidden");
});

/** Starts each in turn while the item is locked, so that all are under way before any can finish. */
async function race(item, ...starts) {
  const release = await holdTransaction(
    plant,
    "select from review_items where id = $1 for update",
    [item.id],
  );
  const running = [];
  for (const start of starts) {
    running.push(start());
    await untilBlocked(plant, running.length);
  }
  await release();
  return Promise.all(running);
}

async function readyToSign(outcome, item, reason = "Checked") {
  const input = plant.decision(outcome, [item], { reason });
  const { request } = await askToSign(plant.supervisor, "review.decide", input);
  return () => signRequest(plant.supervisor, request);
}

test.each([
  // The second waits for the first one's lots, and then finds that its sheet is out of date.
  ["deviation", "deviation", "signature.content-changed", ["0", "6 held"]],
  ["deviation", "discard", "command.already-resolved", ["0", "6 held"]],
  ["discard", "deviation", "command.already-resolved", ["4", undefined]],
])("of two decisions at once, %s stands and %s is refused", async (earlier, later, code, stock) => {
  const name = `${earlier}-${later}`;
  const { first } = await shortRun(name);
  const signings = [await readyToSign(earlier, first), await readyToSign(later, first, "Other")];
  const results = await race(first, ...signings);
  expect(results.map(({ error }) => error?.code)).toEqual([undefined, code]);
  expect(await plant.stock(name, `${name}-2`)).toEqual(stock);
});

test("a correction that races a decision and loses can never apply", async () => {
  const { lot, first, push } = await shortRun("Y");
  const correction = { ...run(lot, "1", "Y-3"), replaces: first.id };
  const results = await race(first, await readyToSign("deviation", first), () => push(correction));
  expect(results).toMatchObject([{ status: "applied" }, ["in-review"]]);
  const { error } = await plant.tryDeciding("deviation", [correction]);
  expect(error.message).toBe("This work has already been applied.");
  expect(await plant.stock("Y", "Y-1", "Y-3")).toEqual(["0", "0 held", undefined]);
});

test("a decision that races a correction and loses is refused", async () => {
  const { lot, first, push } = await shortRun("Z");
  const correction = { ...run(lot, "1", "Z-3"), replaces: first.id };
  const results = await race(first, () => push(correction), await readyToSign("deviation", first));
  expect(results).toMatchObject([["applied"], { error: { code: "command.already-resolved" } }]);
  expect(await plant.stock("Z", "Z-1", "Z-3")).toEqual(["3", undefined, "1"]);
});

test("a decision changes nothing until it is signed, and takes the signatures of guarded work too", async () => {
  const slots = [{ role: "quality", meaning: "Approved" }];
  await plant.apply("scenario.define", { code: "SHIP", name: "Shipping", slots });
  await plant.apply("guard.set", { action: "lot.ship", scenario: "SHIP" });
  const lines = [{ lot: await plant.receive("G", "5"), quantity: "2" }];
  const shipment = work("lot.ship", { lines, customer: "Shop" });
  expect(await plant.tablet()(shipment)).toEqual(["in-review"]);

  const input = plant.decision("retry", [shipment]);
  const { request } = await askToSign(plant.supervisor, "review.decide", input);
  const sheet = await plant.supervisor.get(`/api/signature-requests/${request}`);
  const slotOf = (meaning) => ({
    slot: sheet.request.slots.find((each) => each.meaning === meaning).slot,
  });
  expect((await signRequest(plant.supervisor, request, slotOf("Decided"))).error).toBeNull();
  expect(await plant.stock("G")).toEqual(["5"]);
  const quality = await plant.person("quinn", "quality");
  expect((await signRequest(quality, request, slotOf("Approved"))).error).toBeNull();
  expect(await plant.stock("G")).toEqual(["3"]);
});
