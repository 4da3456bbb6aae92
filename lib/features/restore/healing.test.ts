import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { applySigned } from "@/lib/testing/signing";
import { testTablet } from "@/lib/testing/tablet";
import { predictMerge } from "../handling/predict";
import { receive, restorableSite, split } from "./testing/site";

let site, one, two;
beforeAll(async () => (site = await restorableSite()));
beforeEach(async () => ([one, two] = await site.begin()));
afterAll(() => site.close());

const decide = (outcome, { id }, more) =>
  applySigned(site.sam, "review.decide", { outcome, items: [id], reason: "Checked", ...more });

/** One takes 8 kg of A's 10, and Two's 6 kg then go to review. */
async function conflict() {
  await split(one, "A", "P", "8");
  const item = await split(two, "A", "Q", "6");
  await one.sync();
  await two.sync();
  return item;
}

test("work applies once, in its first order and at its first time, whoever comes back first", async () => {
  await split(one, "A", "P", "4");
  await one.sync();
  await receive(two, "B");
  await two.sync();
  await two.record(predictMerge, { id: randomUUID(), name: "M", lots: ["A", "B"] });
  await two.sync();
  const times = "select id, occurred_at from commands where device_id is not null order by seq";
  const before = await site.sql(times);

  await site.restore();
  await split(two, "M", "N", "1");
  await expect(two.sync()).rejects.toThrow();
  await site.runJobs();
  expect(await site.stock("A", "B")).toEqual(["10", undefined]);

  await site.reconnect(one, two);
  expect(await site.stock("A", "P", "B", "M", "N")).toEqual(["0", "4", "0", "10", "1"]);
  expect((await site.sql(times)).slice(0, 3)).toEqual(before);
  expect(await two.states()).toEqual(["done", "done", "done"]);
});

test("a tablet that stays away holds nobody up for long, and heals its part later", async () => {
  await receive(one, "B");
  await one.sync();
  await two.sync();
  await split(two, "B", "C", "2");
  await two.sync();
  await site.restore();
  await two.sync().catch(() => {});
  await site.timePasses();
  await site.reconnect(two);
  expect(await two.states()).toEqual(["in-review"]);

  await site.reconnect(one, two);
  expect(await site.stock("B", "C")).toEqual(["3", "2"]);
  expect(await two.states()).toEqual(["done"]);
});

test("a deviation comes back with its adjustment and its hold, also after a second restore", async () => {
  await decide("deviation", await conflict());
  await two.sync();
  for (let times = 0; times < 2; times++) {
    await site.restore();
    await site.reconnect(two, one);
    expect(await site.stock("A", "P", "Q")).toEqual(["0", "8", "6 held"]);
    expect(await site.sql("select quantity from movements where kind = 'adjust'")).toEqual([
      { quantity: "4" },
    ]);
    expect((await site.get("/api/restores")).restores).toHaveLength(1);
  }
});

test("a supervisor's edit, which no outbox holds, comes back in place of the original", async () => {
  const item = await conflict();
  const input = { lot: "A", into: [{ name: "Q", quantity: "2" }] };
  await decide("retry", item, { edits: [{ item: item.id, input }] });
  await two.sync();
  await site.restore();
  await site.reconnect(two, one);
  expect(await site.stock("A", "P", "Q")).toEqual(["0", "8", "2"]);
  expect(await two.states()).toEqual(["replaced"]);
});

test("discarded work never applies, even where it would now fit", async () => {
  await decide("discard", await conflict());
  await two.sync();
  await site.restore();
  await two.sync().catch(() => {});
  await site.timePasses();
  await site.reconnect(two);
  expect(await site.stock("A", "Q")).toEqual(["10", undefined]);
  expect((await site.get("/api/review-items/decided")).items).toMatchObject([
    { state: "discarded", decidedBy: "Person sam", decisionReason: "Checked" },
  ]);
});

test("an item that the backup has open waits for its own tablet's word", async () => {
  await receive(one, "B");
  const pushBlind = (input) =>
    two.storage.outbox.toCollection().modify({ input, proof: undefined });
  const item = await split(two, "A", "Q", "1");
  await pushBlind({ lot: "B", into: [{ name: "Q", quantity: "1" }] });
  await two.sync();
  await site.backUp();
  await decide("discard", item);
  await one.sync();
  await two.sync();

  await site.restore();
  await one.sync().catch(() => {});
  await site.timePasses();
  await site.reconnect(one);
  expect(await site.stock("B", "Q")).toEqual(["5", undefined]);
  await site.reconnect(two);
  expect(await site.reasons()).toEqual([]);
  expect(await two.states()).toEqual(["discarded"]);
});

test("work under a key or a pairing that the backup lacks goes to review", async () => {
  const adas = await one.handTo(site.ada);
  await receive(adas, "B");
  await adas.sync();
  const third = await testTablet(site, site.sam, { name: "Three" });
  await receive(third, "C");
  await third.sync();
  await receive(third, "D");

  await site.restore();
  await site.reconnect(third, one, two);
  expect(await site.reasons()).toEqual([
    "keys.unknown",
    "sync.tablet-revoked",
    "sync.tablet-revoked",
  ]);
  expect(await one.states()).toEqual(["in-review"]);
  expect(await site.stock("B", "C", "D")).toEqual([undefined, undefined, undefined]);
});

test("a tablet can neither change what it sends again nor make up its outcome", async () => {
  const changed = await receive(one, "B");
  await one.sync();
  await one.storage.outbox.where({ id: changed.id }).modify((entry) => {
    entry.input.quantity = "500";
  });
  const item = await conflict();
  await two.storage.receipts.where({ id: item.id }).modify((kept) => {
    const [body, mac] = kept.receipt.split(".");
    const decision = { id: item.id, by: "Nobody", reason: "Forged", isDeviation: true };
    const forged = { ...JSON.parse(Buffer.from(body, "base64url")), state: "applied", decision };
    kept.receipt = `${Buffer.from(JSON.stringify(forged)).toString("base64url")}.${mac}`;
  });
  await site.restore();
  await site.reconnect(one, two);
  expect(await site.stock("A", "B", "Q")).toEqual(["2", undefined, undefined]);
  expect(await site.reasons()).toEqual(["restore.altered"]);
});

test("a long history goes in batches, halved where they are too large", async () => {
  for (const name of ["B", "C", "D", "E", "F"]) await receive(one, name);
  await one.sync();
  await site.restore();
  const narrow = async (path, init) =>
    path.endsWith("resend") && JSON.parse(init.body).entries.length > 2
      ? new Response(null, { status: 413 })
      : one.network(path, init);
  await one.sync(narrow).catch(() => {});
  await two.sync().catch(() => {});
  await site.runJobs();
  expect(await site.stock("B", "C", "D", "E", "F")).toEqual(["5", "5", "5", "5", "5"]);
});
