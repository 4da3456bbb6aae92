import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import pg from "pg";
import { lastKnownUrl } from "../lib/db/embedded/cluster";
import { expect, test } from "./support/fixtures";
import { startLoad } from "./support/load";
import { killNow, postgresProcesses } from "./support/processes";

const seed = Number(process.env.LOTLINE_SEED ?? 1);

/** How each is killed, and how many of the 20 times. Only the server is ever started by the test. */
const crashes = [
  [7, "both"],
  [1, "database, then the server as it recovers"],
  [3, "server"],
  [4, "database"],
  [3, "database's main process"],
  [2, "one of the database's processes"],
].flatMap(([times, kind]) => Array(times).fill(kind));

test(`20 kills under load lose and double nothing (seed ${seed})`, async ({ empty: server }) => {
  test.skip(process.platform !== "linux", "It finds the database's processes in /proc");
  test.setTimeout(600_000);
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100 });
  const roll = (below) => dice.pop() % below;
  const cluster = path.join(server.data, "postgres");
  const load = await startLoad([server]);

  try {
    for (const left = [...crashes]; left.length > 0;) {
      const [kind] = left.splice(roll(left.length), 1);
      await load.progress(10);
      await sleep(roll(250));
      const { main, children } = postgresProcesses(path.join(cluster, "data"));
      if (kind === "database's main process") killNow(main);
      else if (kind === "one of the database's processes") killNow(children[roll(4)]);
      else if (kind !== "server") killNow(main, ...children);

      if (kind.includes("recovers")) await sleep(100 + roll(200));
      if (kind === "both" || kind.includes("server")) {
        await server.stop("SIGKILL");
        await server.start();
      }
    }
    await load.progress();
    expect(load.resent).toBeGreaterThanOrEqual(crashes.length);

    const database = new pg.Client(await lastKnownUrl(cluster));
    await database.connect();
    await load.finish(database).finally(() => database.end());
  } finally {
    load.abandon();
  }

  const { code, stdout } = await server.run("verify", "--format", "json");
  expect([code, JSON.parse(stdout).faults]).toEqual([0, []]);
  expect((await server.api("/api/restores")).restores).toEqual([]);
  console.log(`${load.acknowledged.length} commands acknowledged, ${load.resent} batches resent`);
});
