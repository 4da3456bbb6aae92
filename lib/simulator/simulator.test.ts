import "fake-indexeddb/auto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { emptyDatabase } from "../testing/plant";
import { runSeed } from "./run";
import { openServer } from "./server";

let database, folder, server;
beforeAll(async () => {
  database = await emptyDatabase();
  folder = await mkdtemp(path.join(tmpdir(), "lotline-simulator-"));
  server = await openServer({ folder, databaseUrl: database.url });
});
afterAll(async () => {
  await server.plant.close();
  await database.drop();
  await rm(folder, { recursive: true });
});

// In seed 370, a second restore loses a tablet's pairing before its first answer.
const seeds = [...Array.from({ length: 12 }, (_, n) => n + 1), 370];
const runs = new Map();

test.each(seeds)("seed %i loses and doubles nothing", async (seed) => {
  runs.set(seed, await runSeed(server, seed));
  expect(runs.get(seed).failure).toBeUndefined();
});

test("those seeds meet every kind of fault", () => {
  expect([...runs.values()].flatMap(({ counts }) => Object.keys(counts))).toEqual(
    expect.arrayContaining([
      ...["request lost", "reply lost", "request repeated", "request delayed", "login page"],
      ...["tablet killed", "server killed", "clock skewed", "commit delayed"],
      ...["database put back", "healed plant compared", "decision: deviation"],
    ]),
  );
});

test("a seed repeats its run", async () => {
  expect((await runSeed(server, 2)).journal).toEqual(runs.get(2).journal);
});

async function firstFailure() {
  for (const seed of seeds) {
    const { failure } = await runSeed(server, seed);
    if (failure) return failure;
  }
}

test("it catches a cursor that skips transactions which commit late", async () => {
  const { snapshot } = server.plant.database;
  // All before the newest transaction counts as seen, as with a sequence number.
  const careless = (queries) => ({
    ...queries,
    rows: async (statement, values) =>
      (await queries.rows(statement, values)).map((row) =>
        row.snapshot ? { ...row, snapshot: row.snapshot.replace(/^\d+:(\d+):.*/, "$1:$1:") } : row,
      ),
  });
  const broken = vi
    .spyOn(server.plant.database, "snapshot")
    .mockImplementation((work) => snapshot((queries) => work(careless(queries))));
  const failure = await firstFailure();
  broken.mockRestore();
  expect(failure).toMatch(/^The replica of .* differs from the server/);
});

// It leaves the database broken, so it comes last.
test("it catches a server that forgets which commands it has answered", async () => {
  const sql = (text) => server.plant.database.raw(text);
  const [{ source }] = await sql(
    "select pg_get_functiondef(oid) as source from pg_proc where prosrc like '%earlier_answers%'",
  );
  const forgetful = source.replace(
    "earlier := earlier_answers -> command_id::text",
    "earlier := null",
  );
  expect(forgetful).not.toBe(source);
  await sql(forgetful);
  await sql("alter table commands drop constraint commands_id_key");
  expect(await firstFailure()).toMatch(/was counted \d times|was applied, and is also/);
});
