import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import { deviceHeader } from "../../lib/kernel/device";

const stock = 1_000_000;
const senders = 3;
const pauseMs = 40;
const answerMs = 60_000;
/** The load ends by itself, whatever becomes of the test. */
const longestMs = 15 * 60_000;

const command = (type, input) => ({ id: randomUUID(), type, input });

/**
 * Senders that behave as tablets do: each sends a batch again until it is acknowledged, and never
 * after. A batch receives a lot and ships 1 kg from a silo, which nothing but its id stops from
 * applying twice. A paired tablet pulls all the while. They take the servers in turn.
 */
export async function startLoad(servers) {
  const [first] = servers;
  await first.apply("material.define", { code: "flour", unit: "kg" });
  await first.apply("lot.receive", { name: "SILO", material: "flour", quantity: String(stock) });
  const identity = { device: randomUUID(), credential: randomUUID() + randomUUID() };
  const paired = await first.api("/api/devices/pair-directly", { ...identity, name: "Follower" });
  expect(paired.error).toBeUndefined();

  let endAt = Date.now() + longestMs;
  const load = { acknowledged: [], resent: 0, faults: [], longestGapMs: 0 };
  let lastAcknowledgedAt = Date.now();
  let isStopping = false;
  let turn = 0;

  /** Undefined where the server or its database is down. Any other failure is a fault. */
  async function call(route, headers, body) {
    const reply = await fetch(servers[turn++ % servers.length].url + route, {
      method: body ? "POST" : "GET",
      headers,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(answerMs),
    })
      .then(async (response) => ({ status: response.status, text: await response.text() }))
      .catch(() => undefined);
    if (reply?.status === 200) return JSON.parse(reply.text);
    if (reply && reply.status !== 503) load.faults.push(reply);
    return undefined;
  }

  async function send() {
    const headers = { authorization: `Bearer ${first.token}` };
    let batch;
    while ((batch || !isStopping) && Date.now() < endAt) {
      if (batch) load.resent++;
      batch ??= [
        command("lot.receive", { name: randomUUID(), material: "flour", quantity: "1" }),
        command("lot.ship", { lines: [{ lot: "SILO", quantity: "1" }], customer: "Shop" }),
      ];
      const reply = await call("/api/commands", headers, { commands: batch });
      if (!reply) {
        await sleep(pauseMs);
        continue;
      }
      load.faults.push(...reply.results.filter(({ status }) => status !== "applied"));
      load.acknowledged.push(...batch);
      load.longestGapMs = Math.max(load.longestGapMs, Date.now() - lastAcknowledgedAt);
      [batch, lastAcknowledgedAt] = [undefined, Date.now()];
    }
  }

  const replica = new Map();
  let cursor = "";
  async function pull() {
    const query = new URLSearchParams({ protocol: "1", sentAt: new Date().toISOString(), cursor });
    const reply = await call(`/api/sync/pull?${query}`, { [deviceHeader]: identity.credential });
    if (!reply) return false;
    if (reply.reset) replica.clear();
    for (const { table, value } of reply.changes) {
      if (table === "lots" && value) replica.set(value.name, value.quantity);
    }
    cursor = reply.cursor;
    return !reply.more;
  }
  async function follow() {
    while (!isStopping && Date.now() < endAt) await pull().then(() => sleep(pauseMs));
  }

  const running = Promise.all([follow(), ...Array.from({ length: senders }, send)]);
  return Object.assign(load, {
    /** Waits until more is acknowledged than can have been on its way already. */
    async progress(batches = senders + 1) {
      const wanted = load.acknowledged.length + 2 * batches;
      await expect
        .poll(() => load.acknowledged.length, { intervals: [20], timeout: 180_000 })
        .toBeGreaterThanOrEqual(wanted);
    },
    abandon() {
      endAt = 0;
    },
    /** Ends the load, and checks the database and the tablet against what was acknowledged. */
    async finish(database) {
      isStopping = true;
      await running;
      expect(load.faults).toEqual([]);

      const stored = await database.query(
        "select id from commands where type in ('lot.receive', 'lot.ship') order by seq offset 1",
      );
      const ids = (list) => list.map(({ id }) => id).sort();
      expect(ids(stored.rows)).toEqual(ids(load.acknowledged));

      const received = load.acknowledged.flatMap(({ input }) => input.name ?? []);
      const expected = new Map(received.map((name) => [name, "1"]));
      expected.set("SILO", String(stock - received.length));
      const lots = await database.query("select name, trim_scale(quantity) as quantity from lots");
      expect(new Map(lots.rows.map(({ name, quantity }) => [name, quantity]))).toEqual(expected);
      await expect.poll(pull, { intervals: [20] }).toBe(true);
      expect(replica).toEqual(expected);
    },
  });
}
