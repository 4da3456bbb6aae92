import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { predictReceive } from "@/lib/features/lots/predict";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { HoldsUnsentWork, pair } from "./client/pairing";
import { syncState } from "./client/storage";

let plant;
let ana;
let ben;
beforeAll(async () => {
  plant = await testPlant();
  [ana, ben] = [await plant.person("ana", "operator"), await plant.person("ben", "operator")];
  await plant.apply("material.define", { code: "flour", unit: "kg" });
});
afterAll(() => plant.close());

const receive = (tablet, name) =>
  tablet.record(predictReceive, { id: randomUUID(), name, material: "flour", quantity: "10" });
const reasons = async ({ storage }) =>
  (await storage.outbox.toArray()).map(({ state, error }) => error?.code ?? state);
const authorOf = async ({ id }) =>
  (await plant.sql("select actor_name from commands where id = $1", [id]))[0]?.actor_name;

test("work belongs to whoever entered it, with someone else or nobody logged in", async () => {
  const tablet = await testTablet(plant, ana);
  const first = await receive(tablet, "A1");
  const withBen = await tablet.handTo(ben);
  const second = await receive(withBen, "B1");
  await withBen.sync();
  const third = await receive(withBen, "B2");
  await tablet.sync(tablet.networkAs(undefined));

  const authors = await Promise.all([first, second, third].map(authorOf));
  expect(authors).toEqual(["Person ana", "Person ben", "Person ben"]);
  expect(await tablet.states()).toEqual(["done", "done", "done"]);
});

test("work with no proof applies only under its author's own login", async () => {
  const tablet = await testTablet(plant, ana, { prove: undefined });
  await receive(tablet, "U1");
  await tablet.sync();
  await receive(tablet, "U2");
  await tablet.sync(tablet.networkAs(ben));
  expect(await reasons(tablet)).toEqual(["done", "sync.unproven"]);
  expect(await plant.lot("U2")).toBeUndefined();
});

test.each([
  ["author", () => ({ author: { id: ben.id, name: "Person ben" } })],
  ["content", ({ input }) => ({ input: { ...input, quantity: "99" } })],
  ["time", () => ({ deviceTime: "2026-01-01T00:00:00.000Z" })],
  ["id", () => ({ id: randomUUID() })],
  ["claim to correct", () => ({ replaces: randomUUID() })],
])("an entry whose %s was changed in storage goes to review", async (what, change) => {
  const tablet = await testTablet(plant, ana);
  await receive(tablet, `changed ${what}`);
  const [entry] = await tablet.storage.outbox.toArray();
  await tablet.storage.outbox.put({ ...entry, ...change(entry) });
  await tablet.sync(tablet.networkAs(ben));
  expect(await reasons(tablet)).toEqual(["keys.unknown"]);
});

test("rights are checked again at sync, and a person who has left blocks nobody", async () => {
  await plant.apply("role.define", { name: "Looker", rights: ["lots.read"] });
  const [demoted, gone] = [
    await plant.person("cy", "operator"),
    await plant.person("di", "operator"),
  ];
  const tablet = await testTablet(plant, demoted);
  await receive(tablet, "R1");
  await receive(await tablet.handTo(gone), "R2");
  const withAna = await tablet.handTo(ana);
  await receive(withAna, "R3");
  await plant.apply("account.update", { id: demoted.id, roles: ["Looker"] });
  await plant.apply("account.update", { id: gone.id, active: false });
  await withAna.sync();
  expect(await reasons(tablet)).toEqual(["forbidden", "sync.author-inactive", "done"]);
});

test("a revoked tablet's work goes to review, and it can then pair as a new one", async () => {
  const tablet = await testTablet(plant, ana);
  const pairAgain = () =>
    pair(tablet.storage, async (identity) => {
      const route = "/api/devices/pair-directly";
      const { body } = await plant.request("POST", route, { ...identity, name: "Found" });
      return body.error ? Promise.reject({ body: body.error }) : body;
    });
  const { id } = await receive(tablet, "V1");
  await plant.apply("device.revoke", { id: tablet.id, reason: "Lost" });
  await expect(pairAgain()).rejects.toThrow(HoldsUnsentWork);

  await tablet.sync();
  expect(await reasons(tablet)).toEqual(["sync.tablet-revoked"]);
  expect(await plant.sql("select state from review_items where id = $1", [id])).toEqual([
    { state: "in-review" },
  ]);
  expect((await pairAgain()).id).not.toBe(tablet.id);
  await tablet.sync();
  expect((await syncState(tablet.storage)).pairing).toMatchObject({
    name: "Found",
    revoked: false,
  });
});

test("a tablet that the server has forgotten keeps its work until it is paired again", async () => {
  const tablet = await testTablet(plant, ana, { prove: undefined });
  await receive(tablet, "F1");
  await plant.sql("update devices set credential_hash = 'gone' where id = $1", [tablet.id]);
  await expect(tablet.sync()).rejects.toThrow();
  await tablet.sync();
  expect((await syncState(tablet.storage)).pairing).toBeUndefined();
  expect(await tablet.states()).toEqual(["unsent"]);
});
