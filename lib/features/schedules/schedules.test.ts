import { randomUUID } from "node:crypto";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute } from "@/lib/engine/steps";
import { features as builtIn } from "@/lib/server/features";
import { openPlant } from "@/lib/server/open-plant";
import { testPlant } from "@/lib/testing/plant";
import { fireDueTimers } from "./fire";

const faulty = defineCommand({
  type: "test.faulty",
  right: "timers.manage",
  input: z.strictObject({}),
  parameters: {},
  bind: () => ({}),
  steps: [execute({ name: "missing", text: "delete from no_such_table" })],
});
const features = [...builtIn, { commands: [faulty] }];

let app;
const hourly = { kind: "interval", amount: 1, unit: "hours" };
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
const fire = (hours, plant = app.plant) => fireDueTimers(plant, inHours(hours));
const read = (id) => app.get(`/api/timers/${id}`);
const stock = async (lot) => (await app.lot(lot)).quantity;
const shipOne = (lot) => ({
  type: "lot.ship",
  input: { lines: [{ lot, quantity: "1" }], customer: "Canteen" },
});
const post = (timer, client = app) =>
  client.request("POST", "/api/timers", { name: "Delivery", rule: hourly, ...timer });

/** Receives 100 kg as `lot`, and sets a timer that ships 1 kg of it. */
async function shipping(lot, { client = app, ...timer } = {}) {
  await app.apply("lot.receive", { name: lot, material: "flour", quantity: "100" });
  const { body } = await post({ command: shipOne(lot), ...timer }, client);
  expect(body.error).toBeNull();
  return body.output.id;
}

beforeAll(async () => {
  app = await testPlant({ features });
  await app.apply("material.define", { code: "flour", unit: "kg" });
});
afterEach(async () => {
  const { timers } = await app.get("/api/timers?state=active");
  for (const { id } of timers) await app.apply("timer.cancel", { id });
});
afterAll(() => app.close());

test("a delayed timer fires once, not early, and defaults to UTC", async () => {
  const id = await shipping("once", { rule: { kind: "delay", amount: 2, unit: "hours" } });
  await fire(1.5);
  expect(await stock("once")).toBe("100");
  await fire(2.5);
  await fire(50);
  expect(await stock("once")).toBe("99");
  expect(await read(id)).toMatchObject({
    state: "finished",
    timeZone: "UTC",
    nextAt: null,
    outcomes: [{ status: "applied", message: "Shipped 1 lot to Canteen." }],
  });
});

test("two servers run each occurrence that was missed, exactly once", async () => {
  const id = await shipping("shared");
  const other = await openPlant({
    folder: app.plant.folder,
    databaseUrl: app.databaseUrl,
    features,
  });
  try {
    await Promise.all([fire(23.5), fire(23.5, other), fire(23.5), fire(23.5, other)]);
  } finally {
    await other.close();
  }
  expect(await stock("shared")).toBe("77");
  const { fired, outcomes } = await read(id);
  expect([fired, outcomes.length]).toEqual([23, 20]);
  expect(Date.parse(outcomes[0].dueAt) - Date.parse(outcomes[19].dueAt)).toBe(19 * 3_600_000);
});

test("a crash between the command and its record neither doubles nor loses it", async () => {
  const person = await app.person("crash", "supervisor");
  const id = await shipping("crash", { client: person });
  await app.sql("alter table schedule_outcomes add constraint crash check (false) not valid");
  await expect(fire(1.5)).rejects.toThrow("crash");
  await app.sql("alter table schedule_outcomes drop constraint crash");
  expect([await stock("crash"), (await read(id)).fired]).toEqual(["99", 0]);

  await app.apply("account.update", { id: person.id, active: false });
  await fire(2.5);
  expect(await stock("crash")).toBe("99");
  expect((await read(id)).outcomes.map(({ code }) => code)).toEqual(["timer.creator-barred", null]);
});

test("the creator's rights are checked again each time", async () => {
  await app.person("keeper", "admin");
  const person = await app.person("demoted", "admin");
  const { body } = await post({ command: { type: "log.clear", input: {} } }, person);
  await fire(1.5);
  await app.apply("account.update", { id: person.id, roles: ["supervisor"] });
  await fire(2.5);
  await app.apply("account.update", { id: person.id, roles: ["operator"] });
  await fire(3.5);
  const { outcomes, notApplied } = await read(body.output.id);
  expect(outcomes.map(({ code }) => code)).toEqual(["timer.creator-barred", "forbidden", null]);
  expect(notApplied).toBe(2);
  const audit = await app.sql("select actor_id from commands where id = $1", [
    outcomes[2].commandId,
  ]);
  expect(audit).toEqual([{ actor_id: person.id }]);
});

test("a command that fails is recorded, and holds up no other timer", async () => {
  const { body } = await post({ command: { type: "test.faulty", input: {} } });
  await shipping("beside");
  await fire(2.5);
  expect(await stock("beside")).toBe("98");
  const { outcomes } = await read(body.output.id);
  expect(outcomes.map(({ status }) => status)).toEqual(["failed", "failed"]);
  expect(outcomes[0].message).toContain("no_such_table");
});

test("nothing fires once a cancellation is answered, even while catching up", async () => {
  const id = await shipping("cancelled");
  const firing = fire(20.5);
  await app.apply("timer.cancel", { id });
  const left = await stock("cancelled");
  await firing;
  await fire(40);
  expect(await stock("cancelled")).toBe(left);
  expect(await read(id)).toMatchObject({ state: "cancelled", fired: 100 - Number(left) });
  expect((await app.refused("timer.cancel", { id })).code).toBe("timer.ended");
  expect((await app.refused("timer.cancel", { id: randomUUID() })).code).toBe("timer.unknown");
});

test("a request that is sent again sets one timer", async () => {
  const timer = { id: randomUUID(), command: shipOne("any") };
  expect((await post(timer)).body).toEqual((await post(timer)).body);
  expect((await app.get("/api/timers?state=active")).timers).toHaveLength(1);
});

test("what could never run is refused when it is set", async () => {
  const code = async (timer, client) =>
    (await post({ command: shipOne("any"), ...timer }, client)).body.error.code;
  const person = { login: "x", name: "X", roles: ["admin"], password: "never-stored-word" };
  expect(await code({ command: { type: "lot.ship", input: {} } })).toBe("input.invalid");
  expect(await code({ command: { type: "session.open", input: {} } })).toBe("command.unknown-type");
  expect(await code({ command: { type: "person.create", input: person } })).toBe("timer.secret");
  expect(await code({ command: { type: "timer.cancel", input: {} } })).toBe("timer.about-timers");
  expect(await code({ rule: { kind: "once", at: "2020-01-01T08:00:00" } })).toBe(
    "timer.time-passed",
  );
  expect(await code({ rule: { ...hourly, amount: 0 } })).toBe("request.invalid");
  expect(await code({ timeZone: "Mars/Olympus" })).toBe("request.invalid");
  expect(await code({}, await app.as("operator"))).toBe("forbidden");
  expect(
    await code({ command: { type: "log.clear", input: {} } }, await app.as("supervisor")),
  ).toBe("forbidden");
  expect(await app.sql("select id from commands where input::text like '%never-stored%'")).toEqual(
    [],
  );
  expect((await app.get("/api/timers?state=active")).timers).toEqual([]);
});
