import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { holdTransaction, untilBlocked } from "@/lib/testing/locks";
import { command } from "@/lib/testing/plant";
import { bareTablet } from "@/lib/testing/tablet";
import { features } from "@/lib/server/features";
import { definitionsOf } from "@/lib/server/open-plant";
import { applySigned, askToSign, signRequest } from "@/lib/testing/signing";
import { kitchen, saltExample } from "./testing/kitchen";

let plant;
let quality;
beforeAll(async () => {
  plant = await kitchen();
  quality = await plant.person("quinn", "quality");
});
afterAll(() => plant.close());

const signed = (type, input) => applySigned(plant, type, input, quality);
const open = (scope) => signed("recall.open", { ...scope, reason: "Glass found" });
/** Does all but give the signature, and resolves to the function that gives it. */
async function aboutToOpen(lots) {
  const { request } = await askToSign(plant, "recall.open", { lots, reason: "Glass found" });
  return async () => expect((await signRequest(quality, request)).error).toBeNull();
}
const alertFor = async ({ recall }) =>
  (
    await plant.sql("select facts from alerts where kind = 'recall-grew' and subject = $1", [
      recall,
    ])
  )[0]?.facts;

test("the hold covers S and B1, outlasts a release, and takes in what comes back", async () => {
  await saltExample(plant);
  const unsigned = await plant.refused("recall.open", { lots: ["S"], reason: "Glass found" });
  expect([unsigned.code, ...(await plant.statuses("S"))]).toEqual(["signature.needed", "complete"]);
  const opened = await open({ lots: ["S"] });
  expect(opened).toMatchObject({ lots: 4, held: 2, customers: 2 });
  expect(await plant.statuses("S", "B1", "B2", "C1")).toEqual([
    "hold",
    "hold",
    "complete",
    "shipped",
  ]);
  expect(await plant.apply("lot.release", { lots: ["B1"], reason: "Try" })).toEqual({
    lots: 0,
    stillHeld: 1,
  });
  expect(await alertFor(opened)).toBeUndefined();

  await plant.apply("lot.return", { lot: "C1", quantity: "150", reason: "Recalled" });
  await plant.apply("lot.adjust", { lot: "B2", quantity: "2", reason: "Found in a corner" });
  await plant.apply("lot.split", { lot: "B1", into: [{ name: "SAMPLE", quantity: "1" }] });
  expect(await plant.statuses("C1", "B2", "SAMPLE")).toEqual(["hold", "hold", "hold"]);
  expect((await plant.get("/api/holds?lot=SAMPLE")).holds).toHaveLength(1);

  await plant.apply("lot.scrap", { lot: "S", quantity: "45", reason: "Destroyed" });
  const closing = { recall: opened.recall, reason: "All is back" };
  expect(await signed("recall.close", closing)).toMatchObject({ stillHeld: 4 });
  await plant.apply("lot.release", { lots: ["B1"], reason: "Tested" });
  await plant.run({ B1: 1 }, { AFTER: 1 });
  expect(await plant.statuses("S", "B1", "C1", "AFTER")).toEqual([
    "scrapped",
    "complete",
    "hold",
    "complete",
  ]);
  expect((await plant.refused("recall.close", closing)).code).toBe("recall.not-open");
});

test("an import that links stock to a recall holds it and all after it, and raises an alert", async () => {
  await plant.receive("RAW", 5);
  await plant.receive("APART", 5);
  await plant.run({ APART: 1 }, { FURTHER: 1 });
  const opened = await open({ lots: ["RAW"] });
  await plant.receive("CLEAN", 5);
  await plant.run({ CLEAN: 1 }, { FINE: 1 });
  expect(await alertFor(opened)).toBeUndefined();

  await plant.importLinks([
    ["RAW", "OLD"],
    ["OLD", "APART"],
  ]);
  expect(await plant.statuses("OLD", "APART", "FURTHER", "FINE")).toEqual([
    "hold",
    "hold",
    "hold",
    "complete",
  ]);
  expect(await alertFor(opened)).toMatchObject({ held: 3 });

  await signed("recall.close", {
    recall: opened.recall,
    reason: "False alarm",
    remainingStock: "release",
  });
  expect(await plant.statuses("RAW", "FURTHER")).toEqual(["complete", "complete"]);
});

test("a supplier's next delivery, and the next run on the equipment, are held too", async () => {
  await plant.receive("FIRST", 5, { supplier: "Acme" });
  await plant.receive("FLOUR", 5);
  await plant.run({ FLOUR: 1 }, { LOAF1: 1 }, { equipment: "Oven" });
  await open({ supplier: "acme" });
  await open({ equipment: "Oven", from: "2020-01-01T00:00:00Z" });
  await plant.receive("SECOND", 5, { supplier: "Acme" });
  await plant.run({ FLOUR: 1 }, { LOAF2: 1 }, { equipment: "Oven" });
  await plant.run({ FLOUR: 1 }, { DOUGH: 1 }, { equipment: "Mixer" });
  expect(await plant.statuses("SECOND", "LOAF1", "LOAF2", "DOUGH")).toEqual([
    "hold",
    "hold",
    "hold",
    "complete",
  ]);
});

test("a run that commits while the hold waits is not missed", async () => {
  await plant.receive("RACE", 9);
  await plant.run({ RACE: 1 }, { HALF: 5 });
  const sign = await aboutToOpen(["RACE"]);
  const commit = await holdTransaction(plant, "select from lots where name = 'HALF' for update");
  const running = plant.run({ HALF: 5 }, { LATE: 5 });
  await untilBlocked(plant, 1);
  const opening = sign();
  await untilBlocked(plant, 2);
  await commit();
  await Promise.all([running, opening]);
  expect(await plant.statuses("HALF", "LATE")).toEqual(["complete", "hold"]);
});

test("nor is an import, which locks no lots", async () => {
  await plant.receive("SEED", 9);
  const sign = await aboutToOpen(["SEED"]);
  const commit = await holdTransaction(plant, "lock table imported_pairs in share mode");
  const importing = plant.importLinks([["SEED", "SPROUT"]]);
  await untilBlocked(plant, 1);
  const opening = sign();
  await untilBlocked(plant, 2);
  await commit();
  await Promise.all([importing, opening]);
  expect(await plant.statuses("SPROUT")).toEqual(["hold"]);
});

test("a hold that spreads walks again after waiting for a run further on", async () => {
  await plant.receive("SOURCE", 9);
  await plant.receive("NEAR", 9);
  await plant.run({ NEAR: 1 }, { FAR: 5 });
  await open({ lots: ["SOURCE"] });
  const commit = await holdTransaction(plant, "select from lots where name = 'FAR' for update");
  const running = plant.run({ FAR: 5 }, { FARTHEST: 5 });
  await untilBlocked(plant, 1);
  const importing = plant.importLinks([["SOURCE", "NEAR"]]);
  await untilBlocked(plant, 2);
  await commit();
  await Promise.all([running, importing]);
  expect(await plant.statuses("NEAR", "FARTHEST")).toEqual(["hold", "hold"]);
});

test("reversing a link under an open recall waits for quality, and holds what comes back", async () => {
  const [used, unrelated] = [randomUUID(), randomUUID()];
  await plant.receive("TOP", 5);
  await plant.receive("SIDE", 5);
  await plant.run({ TOP: 5 }, { WRONG: 5 }, {}, used);
  await plant.run({ SIDE: 1 }, { HARMLESS: 1 }, {}, unrelated);
  await open({ lots: ["TOP"] });
  await plant.apply("command.reverse", { command: unrelated, reason: "Mistake" });

  const reversal = { command: used, reason: "Never happened" };
  expect((await plant.refused("command.reverse", reversal)).code).toBe("signature.needed");
  await signed("command.reverse", reversal);
  expect(await plant.lot("TOP")).toMatchObject({ quantity: "5", status: "hold" });
  expect((await plant.recall({ lot: "TOP" })).lots).toHaveLength(1);
});

test("a correction may change a recalled quantity, but not drop the lot or a shipment unsigned", async () => {
  const shipment = randomUUID();
  await plant.receive("KEPT", 9);
  await plant.receive("FILLER", 9);
  const { run } = await plant.run({ KEPT: 2, FILLER: 2 }, { MADE: 4 });
  await plant.ship({ MADE: 1 }, "X", shipment);
  await open({ lots: ["KEPT"] });
  const correction = (lot, quantity) => ({ run, reason: "Typo", inputs: [{ lot, quantity }] });

  await plant.apply("run.correct", correction("KEPT", "1"));
  await plant.apply("run.correct", correction("FILLER", "0"));
  expect((await plant.refused("run.correct", correction("KEPT", "0"))).code).toBe(
    "signature.needed",
  );
  const reversal = await plant.refused("command.reverse", { command: shipment, reason: "Mistake" });
  expect(reversal.code).toBe("signature.needed");
});

test("a tablet's run is unconfirmed until it is applied as a deviation, and then held", async () => {
  await plant.receive("OFFLINE", 9);
  const opened = await open({ lots: ["OFFLINE"] });
  const work = command("run.record", plant.runInput({ OFFLINE: 1 }, { UNSEEN: 1 }));
  const deviceTime = new Date(Date.now() - 3_600_000).toISOString();
  const tablet = await bareTablet(plant, "Line");
  await tablet.push(await plant.person("olga", "operator"), [{ ...work, deviceTime }]);
  const { unconfirmed, summary, signatures } = await plant.recall(
    { recall: opened.recall },
    "/overview",
  );
  expect([unconfirmed, summary.lots]).toMatchObject([[{ lot: "UNSEEN" }], 1]);
  expect(signatures).toMatchObject([{ slots: [{ signature: { name: "Person quinn" } }] }]);

  const decision = { outcome: "deviation", items: [work.id], reason: "It did happen" };
  await applySigned(await plant.person("sam", "supervisor"), "review.decide", decision);
  await plant.apply("lot.release", { lots: ["UNSEEN"], reason: "Deviation assessed" });
  const [first] = (await plant.get("/api/holds?lot=OFFLINE")).holds;
  expect((await plant.get("/api/holds?lot=UNSEEN")).holds[0]).toMatchObject({
    source: "recall",
    open: true,
    // The run is older than the recall, but its hold is not.
    placedAt: first.placedAt,
  });
  expect(await alertFor(opened)).toMatchObject({ name: "UNSEEN", held: 1 });
});

test("every command that can write a link or a movement is watched", () => {
  const { commands } = definitionsOf(features);
  const has = ({ steps }, pattern) =>
    steps.some(({ statement }) => pattern.test(statement?.text ?? ""));
  const unwatched = commands.filter(
    (each) => has(each, /(into|update) (links|movements)\b/) && !has(each, /fn\.newly_recalled/),
  );
  // These only ever take stock away.
  expect(unwatched.map(({ type }) => type).sort()).toEqual([
    "lot.scrap",
    "lot.ship",
    "lot.terminate",
  ]);
});
