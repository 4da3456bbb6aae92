import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { createClient, LotlineError, NoAnswerError } from "./client";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  for (const id of ["Hall/Mixer", "Oven", "Press", "Saw"]) {
    await plant.apply("equipment.define", { path: `Site/${id}`, id });
  }
});
afterAll(() => plant.close());

function connect(options = {}) {
  const pauses = [];
  const token = plant.credentials.authorization.replace("Bearer ", "");
  const sleep = async (ms) => void pauses.push(ms);
  return { pauses, ...createClient({ url: `${plant.url}/`, token, sleep, ...options }) };
}

/** The server gets every request, and the first replies to writes are replaced. */
function spoiling(...replies) {
  return async (url, init) => {
    const response = await fetch(url, init);
    return init.method && replies.length > 0 ? replies.shift()() : response;
  };
}
const lost = () => Promise.reject(new TypeError("fetch failed"));
const receipt = (name) => ({ name, material: "flour", quantity: "5" });

test("a command applies once through a lost reply, a 503 and a proxy's page", async () => {
  const busy = () => new Response("busy", { status: 503, headers: { "retry-after": "7" } });
  const client = connect({ fetch: spoiling(lost, busy, () => new Response("<html>")) });
  expect(await client.apply("lot.receive", receipt("A"))).toMatchObject({ name: "A" });
  expect((await plant.lot("A")).quantity).toBe("5");
  expect(client.pauses.map((ms) => Math.floor(ms / 1000))).toEqual([0, 7, 0]);
});

test("when it gives up it names the ids, which are safe to send again", async () => {
  const client = connect({ attempts: 2, fetch: spoiling(lost, lost) });
  const error = await client.apply("lot.receive", receipt("B")).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NoAnswerError);
  const again = { id: error.commandIds[0], type: "lot.receive", input: receipt("B") };
  expect(await client.submit([again])).toMatchObject([{ status: "applied" }]);
});

test("refusals are thrown with their code and are not retried", async () => {
  const client = connect();
  await expect(client.apply("lot.receive", {})).rejects.toMatchObject({ code: "input.invalid" });
  await expect(client.resource("nothing")).rejects.toMatchObject({ status: 404 });
  expect(client.pauses).toEqual([]);
});

test("an update whose reply is lost is not made twice", async () => {
  const client = connect({ fetch: spoiling(lost) });
  expect(await client.updateResource("Oven", () => "reserved")).toMatchObject({ version: 2 });
  expect(await client.updateResource("Oven", () => undefined)).toMatchObject({ version: 2 });
  expect(await client.lockStatus("Oven")).toMatchObject({ locked: true });
});

test("conflicts are retried a bounded number of times, each after a fresh read", async () => {
  const client = connect({ attempts: 12, baseDelayMs: 1, maxDelayMs: 512 });
  const seen = [];
  const update = client.updateResource("Press", async ({ version }) => {
    seen.push(version);
    await plant.apply("equipment.set-status", { equipment: "Press", status: "down", version });
    return "available";
  });
  await expect(update).rejects.toBeInstanceOf(LotlineError);
  expect(seen).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  const bounds = [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 512];
  const jitter = client.pauses.map((ms) => ms - 1000);
  expect(jitter.map((ms, n) => ms >= 0 && ms <= bounds[n])).toEqual(bounds.map(() => true));
  expect(new Set(jitter).size).toBe(bounds.length);
  expect(Math.max(...jitter)).toBeGreaterThan(1);
});

test("50 clients lose no update and meet no deadlock", async () => {
  const next = { available: "down", down: "maintenance", maintenance: "available" };
  const shared = ["Hall/Mixer", "Saw"];
  const written = await Promise.all(
    Array.from({ length: 50 }, async (_, n) => {
      // Each loss means that another client has won, so 50 tries are always enough.
      const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms / 10));
      const client = connect({ attempts: 50, baseDelayMs: 2000, sleep });
      const results = [];
      for (const id of n % 2 ? shared : shared.toReversed()) {
        results.push(await client.updateResource(id, ({ status }) => next[status]));
      }
      return results;
    }),
  );
  for (const id of shared) {
    const writes = written.flat().filter((each) => each.id === id);
    expect(writes.toSorted((a, b) => a.version - b.version)).toMatchObject(
      Array.from({ length: 50 }, (_, n) => ({
        version: n + 2,
        status: ["down", "maintenance", "available"][n % 3],
      })),
    );
  }
  const counted = "select deadlocks from pg_stat_database where datname = current_database()";
  expect(await plant.sql(counted)).toEqual([{ deadlocks: "0" }]);
});
