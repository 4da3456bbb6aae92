import { cp } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "@playwright/test";
import { startLoad } from "../support/load";
import { Server } from "../support/server";
import { ask, Cluster } from "./cluster";

const steadyMs = 15_000;
/** One falls due each second, through both failures. */
const timers = 90;

let cluster;
let servers = [];
test.afterEach(async () => {
  const hasFailed = test.info().status !== "passed";
  for (const server of servers) {
    if (hasFailed) console.log(server.output);
    await server.remove();
  }
  await cluster.stop({ keepsLogs: hasFailed });
});

test("a server and then the primary are killed under load, and nothing is lost or doubled", async () => {
  cluster = new Cluster();
  await cluster.start();
  const [first, second] = await startServers();
  const primary = await cluster.nodeThatIs("primary");
  const standby = await cluster.nodeThatIs("synchronous");
  const figures = {};
  const load = await startLoad(servers);
  await setTimers(first);

  try {
    const before = load.acknowledged.length;
    await sleep(steadyMs);
    figures["Commands a second, steady"] = Math.round(
      ((load.acknowledged.length - before) * 1_000) / steadyMs,
    );
    await expectOneBackup();

    load.longestGapMs = 0;
    await first.stop("SIGKILL");
    await load.progress(50);
    figures["Longest pause when a server is killed, ms"] = load.longestGapMs;
    await first.start();
    await load.progress(50);

    const events = await Promise.all(servers.map(countEvents));
    load.longestGapMs = 0;
    cluster.kill(primary);
    await load.progress(50);
    figures["Longest pause when the primary is killed, ms"] = load.longestGapMs;
    expect(await cluster.nodeThatIs("primary")).toBe(standby);
    expect((await second.api("/api/trace/view?lot=SILO")).replica.state).toBe("unusable");
    for (const heard of events) {
      const before = heard.count;
      await expect.poll(() => heard.count).toBeGreaterThan(before + 2);
      heard.stop();
    }

    cluster.revive(primary);
    await expect.poll(() => cluster.nodeThatIs("synchronous"), { timeout: 240_000 }).toBe(primary);
    await load.progress(50);
    await load.finish({ query: async (sql) => ({ rows: await ask(cluster.directUrl, sql) }) });
  } finally {
    load.abandon();
  }
  figures["Commands acknowledged, each stored once"] = load.acknowledged.length;
  figures["Batches sent again"] = load.resent;
  await expectTimersFiredOnce();

  console.table(figures);

  await expectLagShown(second, primary);
  await expectReadsThroughPooler(second);
  for (const server of servers) {
    const { code, stdout } = await server.run("verify", "--format", "json");
    expect([code, JSON.parse(stdout).faults]).toEqual([0, []]);
    expect(server.output).not.toMatch(/"level":"error"|behind a pooler|seals nothing/);
  }
  expect((await first.api("/api/restores")).restores).toEqual([]);
});

/** Each has a data folder of its own, and they share only the key that seals the audit trail. */
async function startServers() {
  const env = {
    PATH: process.env.PATH,
    DATABASE_URL: cluster.pooledUrl,
    LOTLINE_DIRECT_URL: cluster.directUrl,
    LOTLINE_REPLICA_URL: cluster.replicaUrl,
  };
  servers = [await Server.create([], { env }), await Server.create([], { env })];
  const [first, second] = servers;
  await first.issueToken();
  second.token = first.token;

  second.options = { env: { ...env, LOTLINE_DIRECT_URL: "" } };
  await second.start();
  expect(second.output).toContain("behind a pooler");
  expect(second.output).toContain("seals nothing");
  await second.stop();
  second.options = { env };

  const key = "audit/chain.key";
  await cp(path.join(first.data, key), path.join(second.data, key));
  return Promise.all(servers.map((server) => server.start()));
}

/** Downloads hold a cursor open, which is where a pooler would show. */
async function expectReadsThroughPooler(server) {
  const headers = { authorization: `Bearer ${server.token}` };
  const into = Array.from({ length: 2_500 }, (_, n) => ({ name: `PART-${n}`, quantity: "1" }));
  await server.apply("lot.split", { lot: "SILO", into });
  for (const [route, words] of [
    ["/api/recall?lot=SILO", "Shop"],
    ["/api/trace?lot=SILO&direction=forward", "Shop"],
    ["/api/audit/export?format=json&action=lot.split", "PART-2499"],
  ]) {
    const text = await (await fetch(server.url + route, { headers })).text();
    expect.soft(text.includes(words), `${route}: ${text.slice(0, 200)}`).toBe(true);
  }
}

/** Both servers run the job that takes backups, each into its own folder. */
async function expectOneBackup() {
  const files = async () => {
    const lists = await Promise.all(servers.map((server) => server.api("/api/backups")));
    const isTaken = lists.every(({ due }) => due === null);
    return isTaken ? lists.flatMap((list) => list.files).length : NaN;
  };
  await expect.poll(files, { timeout: 120_000 }).toBeGreaterThanOrEqual(0);
  const before = await files();
  await servers[0].apply("backup.request", {});
  await expect.poll(files).toBe(before + 1);
}

async function countEvents({ url, token }) {
  const leaving = new AbortController();
  const { body } = await fetch(`${url}/api/sync/events`, {
    headers: { authorization: `Bearer ${token}` },
    signal: leaving.signal,
  });
  const heard = { count: 0, stop: () => leaving.abort() };
  const write = (bytes) => void (Buffer.from(bytes).includes("changed") && heard.count++);
  body.pipeTo(new WritableStream({ write })).catch(() => {});
  return heard;
}

/** Both servers run the job that fires timers. */
async function setTimers(server) {
  for (let n = 1; n <= timers; n++) {
    const { error } = await server.api("/api/timers", {
      name: `Timer ${n}`,
      command: { type: "material.define", input: { code: `timed-${n}`, unit: "kg" } },
      rule: { kind: "delay", amount: n, unit: "seconds" },
    });
    expect(error ?? null).toBeNull();
  }
}

async function expectTimersFiredOnce() {
  const counts = () =>
    ask(
      cluster.directUrl,
      `select sum(fired)::integer as fired, sum(not_applied)::integer as failed,
         (select count(*)::integer from commands where input ->> 'code' like 'timed-%') as commands
       from schedules`,
    );
  await expect
    .poll(counts, { timeout: 120_000 })
    .toEqual([{ fired: timers, failed: 0, commands: timers }]);
}

async function expectLagShown(server, standby) {
  const view = () => server.api("/api/trace/view?lot=SILO&direction=forward");
  await expect.poll(async () => (await view()).replica.state).toBe("current");
  await cluster.query(standby, "select pg_wal_replay_pause()");
  const pauseState = "select pg_get_wal_replay_pause_state() as state";
  await expect.poll(() => cluster.query(standby, pauseState)).toEqual([{ state: "paused" }]);
  await server.apply("lot.split", { lot: "SILO", into: [{ name: "LATEST", quantity: "1" }] });
  const { replica, tables } = await view();
  expect(replica.state).toBe("behind");
  expect(replica.lagSeconds).toBeGreaterThan(0);
  expect(JSON.stringify(tables.lots)).toContain("LATEST");
  await cluster.query(standby, "select pg_wal_replay_resume()");
}
