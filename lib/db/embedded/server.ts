import { existsSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import lockfile from "proper-lockfile";
import { errorCode, errorText, Problem } from "@/lib/kernel/errors";
import { createCluster, lastKnownUrl, startCluster, stopCluster } from "./cluster";
import { findPrograms, type Programs } from "./programs";

export interface EmbeddedServer {
  url: string;
  /** Stops the database, unless another Lotline process still uses it. */
  release(): Promise<void>;
}

const usersLock = "hashtext('lotline'), 2";
const stillStarting = "57P03";

/**
 * Starts the folder's database or joins the running one. Each user holds a shared lock inside it,
 * which ends with the process however that ends, so the last one out knows to stop it.
 */
export async function useEmbeddedServer(folder: string): Promise<EmbeddedServer> {
  const cluster = path.resolve(folder, "postgres");
  try {
    return await oneAtATime(cluster, async () => {
      const programs = await findPrograms(cluster);
      const { url, client } = (await join(cluster)) ?? (await start(programs, cluster));
      await client.query(`select pg_advisory_lock_shared(${usersLock})`);
      return { url, release: () => oneAtATime(cluster, () => leave(programs, cluster, client)) };
    });
  } catch (error) {
    throw new Problem("database.cannot-start", { reason: errorText(error) });
  }
}

interface Membership {
  url: string;
  client: pg.Client;
}

async function start(programs: Programs, cluster: string): Promise<Membership> {
  if (!existsSync(cluster)) await createCluster(programs, cluster);
  await startCluster(programs, cluster);
  const membership = await join(cluster);
  if (!membership) throw new Error("it started but takes no connections");
  return membership;
}

async function join(cluster: string): Promise<Membership | undefined> {
  for (;;) {
    const url = await lastKnownUrl(cluster);
    if (!url) return undefined;
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 30_000 });
    client.on("error", () => {});
    try {
      await client.connect();
      return { url, client };
    } catch (error) {
      if (errorCode(error) !== stillStarting) return undefined;
      await sleep(200);
    }
  }
}

async function leave(programs: Programs, cluster: string, client: pg.Client): Promise<void> {
  // The first connection may be dead by now, so ask on a new one.
  await client.query(`select pg_advisory_unlock_shared(${usersLock})`).catch(() => {});
  await client.end();
  const running = await join(cluster);
  if (!running) return;
  const { rows } = await running.client.query<{ last: boolean }>(
    `select pg_try_advisory_lock(${usersLock}) as last`,
  );
  await running.client.end();
  if (rows[0]?.last) await stopCluster(programs, cluster);
}

async function oneAtATime<Result>(cluster: string, work: () => Promise<Result>): Promise<Result> {
  const unlock = await lockfile.lock(cluster, {
    realpath: false,
    retries: { retries: 1_200, factor: 1, minTimeout: 100 },
  });
  try {
    return await work();
  } finally {
    await unlock();
  }
}
