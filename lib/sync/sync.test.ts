import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { lotNamed, predictReceive } from "@/lib/features/lots/predict";
import { lotTable } from "@/lib/features/lots/replica";
import { predictBegin, predictEnd } from "@/lib/features/runs/predict";
import { lastEndedRuns } from "@/lib/features/runs/replica";
import { features } from "@/lib/server/features";
import { holdTransaction } from "@/lib/testing/locks";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { pullChanges } from "./client/pull";
import { startSender } from "./client/sender";
import { pull } from "./server/pull";

let plant;
let operator;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Area/Sieve", capacity: 99 });
  await plant.apply("operation.define", {
    code: "sieve",
    name: "Sieve",
    equipment: ["Sieve"],
    slots: [{ name: "In", role: "input", material: "flour" }],
  });
});
afterAll(() => plant.close());

const receipt = (name) => ({ id: randomUUID(), name, material: "flour", quantity: "10" });
const stockOn = async (tablet, name) => (await lotNamed(tablet.view, name))?.quantity;

async function consume(tablet, name, quantity) {
  const run = randomUUID();
  const { id } = await lotNamed(tablet.view, name);
  await tablet.record(predictBegin, { run, operation: "sieve", equipment: "Sieve" });
  return tablet.record(predictEnd, {
    run,
    inputs: [{ slot: "In", lot: { id }, quantity }],
    outputs: [],
  });
}

test("commands stay queued until an answer names each by id", async () => {
  const tablet = await testTablet(plant, operator);
  for (const name of ["Q1", "Q2", "Q3"]) await tablet.record(predictReceive, receipt(name));
  const stranger = { id: randomUUID(), status: "applied", error: null };
  const answers = [
    new Response("", { status: 500 }),
    new Response("", { status: 401 }),
    new Response("", { status: 429 }),
    new Response("<html>Log in to the guest Wi-Fi</html>"),
    Response.json({ ok: true }),
    Response.json({ protocol: 1, results: [stranger] }),
  ];
  for (const answer of answers) {
    await expect(tablet.sync(async () => answer)).rejects.toThrow();
    expect(await tablet.states()).toEqual(["unsent", "unsent", "unsent"]);
  }

  const [{ id }] = await tablet.storage.outbox.toArray();
  const onlyFirst = async (path, init) => {
    const { results, ...reply } = await (await tablet.network(path, init)).json();
    return Response.json({ ...reply, results: results.filter((result) => result.id === id) });
  };
  await expect(tablet.sync(onlyFirst)).rejects.toThrow();
  expect(await tablet.states()).toEqual(["applied", "unsent", "unsent"]);

  await tablet.sync();
  expect(await tablet.states()).toEqual(["done", "done", "done"]);
  expect((await plant.get("/api/lots?search=Q")).lots).toHaveLength(3);
});

test("an oversized batch is halved, and keeps its order", async () => {
  const tablet = await testTablet(plant, operator);
  const names = ["H1", "H2", "H3", "H4", "H5"];
  for (const name of names) await tablet.record(predictReceive, receipt(name));
  const sent = [];
  await tablet.sync(async (path, init) => {
    const commands = JSON.parse(init.body ?? "{}").commands ?? [];
    if (commands.length > 2) return new Response("", { status: 413 });
    sent.push(...commands.map(({ input }) => input.name));
    return tablet.network(path, init);
  });
  expect(sent).toEqual(names);
});

test("after a lost reply, a quantity neither flickers nor counts twice", async () => {
  await plant.apply("lot.receive", receipt("LOST"));
  const tablet = await testTablet(plant, operator);
  await consume(tablet, "LOST", "4");
  expect(await lotNamed(tablet.view, "LOST")).toMatchObject({ quantity: "6", pending: true });

  await pullChanges(tablet, tablet.network);
  expect(await stockOn(tablet, "LOST")).toBe("6");

  const losingReply = (path, init) =>
    tablet.network(path, init).then(() => Promise.reject(new Error("lost")));
  await expect(tablet.sync(losingReply)).rejects.toThrow();
  expect(await tablet.states()).toEqual(["unsent", "unsent"]);
  await pullChanges(tablet, tablet.network);
  expect(await lotNamed(tablet.view, "LOST")).not.toHaveProperty("pending");
  expect(await stockOn(tablet, "LOST")).toBe("6");
  expect(await tablet.states()).toEqual(["done", "done"]);
});

test("work that the server refuses is kept there, and the rest of the outbox flows", async () => {
  await plant.apply("lot.receive", receipt("SHARED"));
  const [first, second] = [await testTablet(plant, operator), await testTablet(plant, operator)];
  await consume(first, "SHARED", "8");
  const { id } = await consume(second, "SHARED", "6");
  await second.record(predictReceive, receipt("UNRELATED"));
  await first.sync();
  await second.sync();

  expect(await second.states()).toEqual(["done", "in-review", "done"]);
  expect((await second.storage.outbox.get({ id })).error.message).toContain("4 kg short");
  expect(await stockOn(second, "SHARED")).toBe("2");
  expect(await plant.sql("select actor_name, type from review_items where id = $1", [id])).toEqual([
    { actor_name: "Person operator", type: "run.end" },
  ]);
});

test("a station's latest runs come newest first, whether they are synced or not", async () => {
  await plant.apply("lot.receive", receipt("LATEST"));
  const tablet = await testTablet(plant, operator);
  for (const quantity of ["1", "2"]) await consume(tablet, "LATEST", quantity);
  await tablet.sync();
  await consume(tablet, "LATEST", "3");
  const runs = await lastEndedRuns(tablet.view, "Sieve", 3);
  expect(runs.map(({ lots }) => lots[0].quantity)).toEqual(["3", "2", "1"]);
});

test("a pull misses no change whose transaction commits late", async () => {
  await plant.apply("lot.receive", receipt("SLOW"));
  const tablet = await testTablet(plant, operator);
  const commit = await holdTransaction(
    plant,
    "update lots set number = 'Late', stamp = pg_current_xact_id() where name = 'SLOW'",
  );
  await plant.apply("lot.receive", receipt("QUICK"));
  await tablet.sync();
  expect(await stockOn(tablet, "QUICK")).toBe("10");
  await commit();
  await tablet.sync();
  expect((await lotNamed(tablet.view, "SLOW")).number).toBe("Late");
});

test("a pull in pages ends equal to the server, though rows change between pages", async () => {
  const feeds = features.flatMap((feature) => feature.feeds ?? []);
  const tablet = await testTablet(plant, operator);
  for (let n = 0; n < 12; n++) await plant.apply("lot.receive", receipt(`PAGE-${n}`));
  let pages = 0;
  await tablet.sync(async (path) => {
    const query = Object.fromEntries(new URL(path, plant.url).searchParams);
    const request = { ...query, wording: plant.plant.wording(), pageRows: 5 };
    const reply = await pull(plant.plant.database, feeds, request);
    const lot = ["PAGE-0", "PAGE-11"][pages++];
    if (lot) await plant.apply("lot.ship", { lines: [{ lot }], customer: "X" });
    return Response.json({ ...reply, device: null });
  });
  expect(pages).toBeGreaterThan(3);
  const { lots } = await plant.get("/api/lots?inStock=true");
  const namesOf = (list) => list.map(({ name }) => name).sort();
  expect(namesOf(await tablet.view.all(lotTable))).toEqual(namesOf(lots));
});

test("the sender drains the queue by itself after its first request fails", async () => {
  const tablet = await testTablet(plant, operator);
  await tablet.record(predictReceive, receipt("RETRY"));
  const seen = [];
  const sender = startSender(tablet, {
    fetch: (path, init) =>
      seen.length === 0 ? Promise.reject(new Error("down")) : tablet.network(path, init),
    exclusively: (round) => round(),
    onConnection: (connection) => seen.push(connection),
  });
  await expect.poll(() => seen, { timeout: 60_000 }).toEqual(["offline", "online"]);
  sender.stop();
  expect(await tablet.states()).toEqual(["done"]);
});

test("an entry is saved after the browser closed the connection", async () => {
  const tablet = await testTablet(plant, operator);
  tablet.storage.close();
  expect(await tablet.record(predictReceive, receipt("REOPENED"))).toHaveProperty("id");
  expect(await tablet.states()).toEqual(["unsent"]);
});
