import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";

let plant, ann, bob, operator;
beforeAll(async () => {
  plant = await testPlant();
  ann = await plant.person("ann", "supervisor");
  bob = await plant.person("bob", "supervisor");
  operator = await plant.as("operator");
  await plant.apply("material.define", { code: "dough", unit: "kg" });
});
afterAll(() => plant.close());

let made = 0;
async function machine(id = `M${++made}`) {
  await plant.apply("equipment.define", { path: `Site/Hall/Machine ${++made}`, id });
  const slots = [{ name: "out", role: "output", material: "dough" }];
  await plant.apply("operation.define", { code: id, name: "Mix", equipment: [id], slots });
  return id;
}
const machines = (count) => Promise.all(Array.from({ length: count }, () => machine()));
const route = (id, rest = "") => `/api/resources/${encodeURIComponent(id)}${rest}`;
const read = (id, rest?) => plant.get(route(id, rest));
const put = (who, id, body, headers?) => who.request("PUT", route(id), body, headers);
const begin = (equipment, run = randomUUID()) => ({ run, operation: equipment, equipment });
const end = (run) => ({ run, inputs: [], outputs: [{ slot: "out", name: run, quantity: "1" }] });
const record = (equipment) => ({
  equipment,
  inputs: [],
  outputs: [{ name: randomUUID(), material: "dough", quantity: "1" }],
});
const age = (id, seconds) =>
  plant.sql(
    `update resource_states
     set reserved_at = reserved_at - $2::interval, reserved_until = reserved_until - $2::interval
     where equipment_id = $1`,
    [id, `${seconds} seconds`],
  );

describe("version tokens", () => {
  test("the version is the ETag, and either form guards a write", async () => {
    const id = await machine("Hall/50% mixer?");
    const first = await plant.request("GET", route(id));
    expect(first.body).toMatchObject({ id, status: "available", version: 1 });
    expect(first.headers.get("etag")).toBe('"1"');
    const down = await put(ann, id, { status: "down" }, { "if-match": '"1"' });
    expect([down.status, down.headers.get("etag"), down.body.status]).toEqual([200, '"2"', "down"]);
    const back = await put(ann, id, { ...down.body, status: "available" });
    expect(back.body).toMatchObject({ status: "available", version: 3 });

    const [audit] = await plant.sql("select changes from commands where id = $1", [
      back.body.transactionId,
    ]);
    expect(audit.changes).toMatchObject([
      { old: { status: "down" }, new: { status: "available" } },
    ]);
  });

  test("a bad request gets the status that fits, and changes nothing", async () => {
    const id = await machine();
    const down = { status: "down", version: 1 };
    const answers = await Promise.all([
      put(ann, id, { status: "down" }),
      put(ann, id, { status: "down" }, { "if-match": "*" }),
      put(ann, id, { status: "down" }, { "if-match": "soon" }),
      put(ann, id, down, { "if-match": '"2"' }),
      put(ann, id, { status: "broken", version: 1 }),
      put(ann, "nothing", down),
      plant.request("GET", route("a\0b")),
      plant.request("GET", route(id, "/transactions?timeRange=last99days")),
      put(operator, id, down),
      plant.anonymous.request("GET", route(id)),
      plant.anonymous.request("GET", "/api/metrics"),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([
      428, 428, 400, 400, 400, 404, 404, 400, 403, 401, 401,
    ]);
    expect((await read(id)).version).toBe(1);
  });

  test("of simultaneous writers one wins, and the others are told which", async () => {
    const id = await machine();
    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, n) =>
        put(n % 2 ? ann : bob, id, { status: "reserved", version: 1 }),
      ),
    );
    const winners = answers.filter(({ status }) => status === 200);
    expect(winners).toHaveLength(1);
    for (const { status, headers, body } of answers.filter((each) => each !== winners[0])) {
      expect([status, headers.get("retry-after")]).toEqual([409, "1"]);
      expect(body.error.details).toMatchObject({
        transactionId: winners[0].body.transactionId,
        current: { status: "reserved", version: 2 },
      });
    }
  });
});

describe("reservations", () => {
  test("the holder alone may write or run, for five minutes from each renewal", async () => {
    const id = await machine();
    const equipment = [id];
    const transactionId = randomUUID();
    await ann.apply("equipment.reserve", { equipment: [id, id.toLowerCase()] }, transactionId);
    const lock = await read(id, "/lock-status");
    expect(lock).toMatchObject({ locked: true, transactionId });
    expect((Date.parse(lock.lockedUntil) - Date.parse(lock.lockedSince)) / 1000).toBeCloseTo(
      300,
      -1,
    );

    for (const [type, input] of [
      ["equipment.reserve", { equipment }],
      ["equipment.renew", { equipment }],
      ["equipment.release", { equipment }],
      ["equipment.set-status", { equipment: id, status: "down", version: 2 }],
      ["run.begin", begin(id)],
      ["run.record", record(id)],
    ]) {
      expect((await bob.refused(type, input)).message).toContain("reserved by Person ann");
    }
    await age(id, 200);
    await ann.apply("equipment.renew", { equipment });
    await age(id, 200);
    expect(await read(id)).toMatchObject({ status: "reserved", version: 2 });
    await ann.apply("run.record", record(id));
    await ann.apply("equipment.release", { equipment });
    expect(await read(id, "/lock-status")).toMatchObject({ locked: false, transactionId: null });
    expect((await ann.refused("equipment.renew", { equipment })).code).toBe(
      "equipment.not-reserved",
    );
    await bob.apply("run.record", record(id));
  });

  test("are all or none, in opposite orders too", async () => {
    for (let round = 0; round < 5; round++) {
      const ids = await machines(4);
      const [first, second] = await Promise.all([
        ann.send("equipment.reserve", { equipment: ids.slice(0, 3) }),
        bob.send("equipment.reserve", { equipment: ids.slice(1).reverse() }),
      ]);
      expect([first.status, second.status].sort()).toEqual(["applied", "refused"]);
      const holders = await Promise.all(ids.map(async (id) => (await read(id)).reservation));
      expect(holders.map((held) => held?.holderId)).toEqual(
        first.error ? [undefined, bob.id, bob.id, bob.id] : [ann.id, ann.id, ann.id, undefined],
      );
    }
    const id = await machine();
    const error = await ann.refused("equipment.reserve", { equipment: [id, "nothing"] });
    expect([error.code, (await read(id)).status]).toEqual(["equipment.unknown", "available"]);
  });

  test("one that runs out frees the item, and its late holder cannot write", async () => {
    const id = await machine();
    const equipment = [id];
    await ann.apply("equipment.reserve", { equipment, seconds: 1 });
    await expect.poll(async () => (await read(id)).status, { timeout: 20_000 }).toBe("available");
    const lateWrite = async (version) =>
      (await put(ann, id, { status: "running", version })).body.error?.code;
    expect(await lateWrite(2)).toBe("equipment.changed");
    expect(await lateWrite(3)).toBe("equipment.reservation-ended");
    expect((await ann.refused("equipment.renew", { equipment })).code).toBe(
      "equipment.reservation-ended",
    );

    await bob.apply("equipment.reserve", { equipment });
    await bob.apply("equipment.release", { equipment });
    expect((await ann.refused("run.begin", begin(id))).code).toBe("equipment.reservation-ended");
    await ann.apply("equipment.release", { equipment });
    expect(await lateWrite(5)).toBeUndefined();
  });
});

describe("runs", () => {
  test("beginning, ending and cancelling change the status and the version", async () => {
    const id = await machine();
    const [first, second] = [randomUUID(), randomUUID()];
    const seen = [];
    for (const [type, input] of [
      ["run.begin", begin(id, first)],
      ["run.end", end(first)],
      ["run.begin", begin(id, second)],
      ["run.cancel", { run: second }],
    ]) {
      await operator.apply(type, input);
      const { status, version } = await read(id);
      seen.push(`${status} ${version}`);
    }
    expect(seen).toEqual(["running 2", "available 3", "running 4", "available 5"]);
    expect((await read(id, "/transactions")).total).toBe(4);
  });

  test.each(["down", "maintenance"])("%s stops new runs but lets one end", async (status) => {
    const id = await machine();
    const { run } = await operator.apply("run.begin", begin(id));
    await put(ann, id, { status, version: 2 });
    await operator.apply("run.end", end(run));
    expect((await operator.refused("run.begin", begin(id))).code).toBe("equipment.unavailable");
    expect((await operator.refused("run.record", record(id))).message).toContain(status);
    const error = await ann.refused("equipment.reserve", { equipment: [id] });
    expect(error.code).toBe("equipment.unavailable");
  });

  test("at a shift change, stations on different equipment never conflict", async () => {
    const ids = await machines(30);
    const open = await Promise.all(ids.map((id) => operator.apply("run.begin", begin(id))));
    const results = await Promise.all(
      ids.map((id, n) =>
        operator.submit([command("run.end", end(open[n].run)), command("run.begin", begin(id))]),
      ),
    );
    expect(results.flat().map(({ error }) => error)).toEqual(Array(60).fill(null));
    for (const id of ids) expect(await read(id)).toMatchObject({ status: "running", version: 4 });
  });

  test("a run ends while another item's lock is held", async () => {
    const [busy, free] = await machines(2);
    const { run } = await operator.apply("run.begin", begin(free));
    await plant.plant.database.transaction(async (queries) => {
      await queries.raw("select from equipment where id = $1 for update", [busy]);
      await operator.apply("run.end", end(run));
    });
  });
});

describe("monitoring", () => {
  test("transactions are flagged when open over 30 s or repeating", async () => {
    const id = await machine();
    const { transactionId } = await ann.apply("equipment.reserve", { equipment: [id] });
    const list = async (query) => (await read(id, `/transactions?${query}`)).transactions;
    const active = () => list("status=active&timeRange=last1hour");
    expect(await active()).toMatchObject([{ transactionId, flags: [] }]);
    await age(id, 31);
    expect(await active()).toMatchObject([{ flags: ["long-running"] }]);
    for (let n = 0; n < 3; n++) await bob.refused("equipment.reserve", { equipment: [id] });
    await bob.refused("equipment.reserve", { equipment: { odd: [1] } });
    await bob.refused("run.end", { run: "no id" });
    expect(await active()).toMatchObject([{ flags: ["long-running", "repeating"] }]);
    expect(await list("status=conflict")).toMatchObject(
      Array(3).fill({
        who: "Person bob",
        competingTransactionId: transactionId,
        flags: ["repeating"],
      }),
    );

    await plant.tamper(
      "update commands set recorded_at = now() - interval '2 hours' where input @> $1",
      [{ equipment: [id] }],
    );
    expect(await list("timeRange=last1hour")).toMatchObject([{ transactionId }]);
    expect(await list("timeRange=last3hours")).toHaveLength(4);
  });

  test("the conflict rate raises an alert above 5%, not at it", async () => {
    const id = await machine('Say "hi" \\');
    const metrics = async () => {
      const response = await fetch(`${plant.url}/api/metrics`, { headers: plant.credentials });
      return (await response.text()).split("\n");
    };
    const sample = (name, value) =>
      String.raw`lotline_equipment_conflict_${name}_by_item{equipment="Say \"hi\" \\"} ${value}`;
    for (let version = 1; version <= 18; version++) await put(ann, id, { status: "down", version });
    await put(bob, id, { status: "down", version: 1 });
    expect(await metrics()).toContain(sample("alert", 1));
    await put(ann, id, { status: "down", version: 19 });
    const lines = await metrics();
    expect(lines).toEqual(expect.arrayContaining([sample("rate", 0.05), sample("alert", 0)]));
    expect(lines).toContainEqual(expect.stringMatching(/^lotline_equipment_conflict_rate 0\.\d+$/));
  });
});
