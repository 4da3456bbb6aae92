import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne } from "@/lib/engine/steps";
import { features } from "@/lib/server/features";
import { command, testPlant } from "@/lib/testing/plant";
import { trimLogs } from "./trim";

const divide = defineCommand({
  type: "test.divide",
  right: "test.divide",
  input: z.strictObject({ by: z.int() }),
  parameters: { divisor: "integer" },
  bind: ({ by }) => ({ divisor: by }),
  steps: [
    execute({ name: "leave-mark", text: "insert into marks values (:divisor)" }),
    fetchOne("quotient", { name: "divide", text: "select 12 / :divisor as n" }, { n: "integer" }),
  ],
  output: { quotient: "quotient.n" },
});

let app;
const entries = async (query = "") => (await app.get(`/api/logs?${query}`)).entries;
const latest = async (query) => app.get(`/api/logs/${(await entries(query))[0].id}`);
const replay = (id, body = {}) => app.request("POST", `/api/logs/${id}/replay`, body);
const receive = (name) => app.apply("lot.receive", { name, material: "flour", quantity: "4" });
const shipment = (lot, quantity) => ({ lines: [{ lot, quantity }], customer: "Corner shop" });

beforeAll(async () => {
  const migrations = [{ name: "marks-1", text: "create table marks (n integer)" }];
  app = await testPlant({ features: [...features, { migrations, commands: [divide] }] });
  await app.apply("material.define", { code: "flour", unit: "kg" });
});
beforeEach(async () => {
  await app.apply("log.set-level", { level: 0 });
  await app.apply("log.clear", {});
});
afterAll(() => app.close());

describe("the error log", () => {
  test("keeps a refusal with its step and whole document, with tracing off", async () => {
    await receive("A");
    await app.refused("lot.ship", shipment("A", "6"));
    expect(await entries()).toHaveLength(1);
    expect(await latest()).toMatchObject({
      kind: "error",
      name: "Ship lots",
      status: "refused",
      code: "lot.short",
      step: "draw-problems",
      input: shipment("A", "6"),
      original: "refused",
    });
  });

  test("keeps an undeclared error with its step, although all was rolled back", async () => {
    const commands = [command("test.divide", { by: 4 }), command("test.divide", { by: 0 })];
    await expect(
      app.plant.engine.submit(commands, {
        actor: { id: randomUUID(), name: "Scale", rights: ["*"] },
      }),
    ).rejects.toThrow("division by zero");
    expect(await app.sql("select * from marks")).toEqual([]);
    expect(await entries()).toHaveLength(1);
    const entry = await latest();
    expect(entry).toMatchObject({
      commandId: commands[1].id,
      status: "failed",
      step: "divide",
      input: { by: 0 },
      original: "open",
    });
    expect(entry.message).toContain("division by zero");

    expect((await replay(entry.id)).body.error.code).toBe("log.failed");
    expect((await replay(entry.id, { input: { by: 3 } })).body.output).toEqual({ quotient: 4 });
    expect(await app.sql("select * from marks")).toEqual([]);
  });

  test("filters, pages and treats a search as text", async () => {
    const operator = await app.as("operator");
    await operator.refused("material.define", { code: 'x"%', unit: "kg" });
    for (const lot of ["n1", "n2", "n3"]) await app.refused("lot.ship", shipment(lot));
    const count = async (query) => (await entries(query)).length;
    expect(await count("type=lot.ship")).toBe(3);
    expect(await count("code=forbidden")).toBe(1);
    expect(await count("actor=OPER")).toBe(1);
    expect(await count("search=N2")).toBe(1);
    expect(await count("search=%22%25")).toBe(1);
    expect(await count("kind=trace")).toBe(0);
    expect(await count("since=2020-01-01")).toBe(4);
    expect(await count("until=2020-01-01")).toBe(0);
    const first = await app.get("/api/logs?limit=3");
    const second = await app.get(`/api/logs?limit=3&before=${first.next}`);
    expect(second).toMatchObject({ entries: [{ type: "material.define" }], next: null });
    expect((await app.request("GET", "/api/logs/nonsense")).status).toBe(404);
  });
});

describe("the trace log", () => {
  test("level 1 has statements, rows and times, and level 2 adds values", async () => {
    await app.apply("log.set-level", { level: 1 });
    await app.apply("test.divide", { by: 6 });
    const step = {
      step: "divide",
      sql: "select 12 / :divisor as n",
      rows: 1,
      ms: expect.any(Number),
    };
    expect((await latest()).steps[1]).toEqual({ ...step, parameters: null });
    await app.apply("log.set-level", { level: 2 });
    await app.apply("test.divide", { by: 6 });
    expect((await latest()).steps[1]).toEqual({ ...step, parameters: { divisor: "6" } });

    await app.refused("lot.ship", shipment("none"));
    expect((await latest("kind=error")).steps.at(-1).step).toBe("unknown-lots");
    expect((await app.refused("log.set-level", { level: 3 })).code).toBe("input.invalid");
  });

  test("holds no password, token or hash of one at level 2", async () => {
    await app.apply("log.set-level", { level: 2 });
    const person = await app.person("baker", "operator", "first-secret-word");
    const program = await app.as("quality");
    const change = { current: "first-secret-word", password: "second-secret-word" };
    expect((await person.request("POST", "/api/session/password", change)).status).toBe(200);
    await app.refused("person.create", { login: "baker", password: "third-secret-word" });
    await app.refused("person.craete", { password: "fourth-secret-word" });

    const logged = JSON.stringify(await app.sql("select * from engine_log"));
    for (const type of ["person.create", "session.open", "token.create", "password.change"]) {
      expect(logged).toContain(type);
    }
    const hashes = await app.sql(
      "select secret_hash as hash from accounts union select token_hash from sessions",
    );
    const secrets = [
      "secret-word",
      person.credentials.cookie.split("=")[1],
      program.credentials.authorization.split(" ")[1],
      ...hashes.map(({ hash }) => hash),
    ];
    for (const secret of secrets) expect(logged).not.toContain(secret);
  });
});

test("each log keeps its newest entries within the limits, and can be cleared alone", async () => {
  await app.apply("log.set-level", { level: 1 });
  await app.refused("lot.ship", shipment("the-one-error"));
  for (const by of [1, 2, 3, 4, 6]) await app.apply("test.divide", { by });
  const kept = async () =>
    (
      await app.sql("select input -> 'by' as by from engine_log where kind = 'trace' order by seq")
    ).map(({ by }) => by);

  await trimLogs(app.plant.database, { entries: 3, bytes: 1e9 });
  expect(await kept()).toEqual([3, 4, 6]);
  // Random text does not compress below its 8,000 bytes, so two of these cannot fit in 15,000.
  await app.sql(`update engine_log
    set input = input || jsonb_build_object('pad', (select string_agg(md5(n || seq::text), '') from generate_series(1, 300) n))
    where kind = 'trace'`);
  await trimLogs(app.plant.database, { entries: 3, bytes: 15_000 });
  expect(await kept()).toEqual([6]);

  expect(await app.apply("log.clear", { kind: "trace" })).toEqual({ entries: 1 });
  expect(await entries("kind=error")).toHaveLength(1);
});

describe("replay", () => {
  test("is a dry run unless applied, takes edits, and is a new command", async () => {
    await receive("B");
    await app.refused("lot.ship", shipment("B", "6"));
    const entry = await latest();
    expect((await replay(entry.id)).body).toMatchObject({
      dryRun: true,
      error: { code: "lot.short" },
    });
    const input = shipment("B", "1");
    expect((await replay(entry.commandId, { input })).body.status).toBe("applied");
    expect((await app.lot("B")).quantity).toBe("4");

    const request = { input, apply: true, id: randomUUID() };
    await replay(entry.id, request);
    expect((await replay(entry.id, request)).body).toMatchObject({
      status: "applied",
      dryRun: false,
    });
    expect((await app.lot("B")).quantity).toBe("3");
    const sameId = await replay(entry.id, { ...request, id: entry.commandId });
    expect(sameId.body.error.code).toBe("replay.same-id");
  });

  test("never takes an internal command, or one that lost its secret", async () => {
    await app.apply("log.set-level", { level: 1 });
    await app.person("miller", "operator");
    const opening = await latest("type=session.open");
    expect((await replay(opening.id, { input: { token: "mine" } })).body.error.code).toBe(
      "replay.internal",
    );
    await app.refused("signature.sign", { proof: "given once" });
    const signing = await latest("type=signature.sign");
    expect(signing.replayBar).toContain("password");
    expect((await replay(signing.id)).body.error.code).toBe("replay.secret");
  });
});

test("only an administrator reads, changes or replays the logs", async () => {
  const supervisor = await app.as("supervisor");
  expect((await supervisor.refused("log.clear", {})).code).toBe("forbidden");
  expect((await supervisor.refused("log.set-level", { level: 2 })).code).toBe("forbidden");
  const [{ id }] = await entries();
  expect((await supervisor.request("GET", "/api/logs")).status).toBe(403);
  expect((await supervisor.request("GET", `/api/logs/${id}`)).status).toBe(403);
  expect((await supervisor.request("POST", `/api/logs/${id}/replay`, {})).status).toBe(403);
});

test("the catalogue describes what the caller may send, down to a list's rows", async () => {
  const typesOf = async (client) =>
    Object.fromEntries(
      (await client.get("/api/command-types")).types.map((each) => [each.type, each]),
    );
  const all = await typesOf(app);
  expect(all["lot.ship"].schema.properties.lines.items.required).toEqual(["lot"]);
  expect(all["test.divide"].name).toBe("Test: divide");
  expect(all["signature.sign"].needsSecret).toBe(true);
  expect(all["session.open"]).toBeUndefined();
  expect((await typesOf(await app.as("operator")))["material.define"]).toBeUndefined();
});
