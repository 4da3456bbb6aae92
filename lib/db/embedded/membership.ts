import { existsSync } from "node:fs";
import { statfs } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import lockfile from "proper-lockfile";
import { errorCode, errorText, Problem } from "@/lib/kernel/errors";
import { connectionSettings } from "../database";
import { isDiskFull } from "../faults";
import { createCluster, dropStaleNote, lastKnownUrl, startCluster, stopCluster } from "./cluster";
import { findPrograms } from "./programs";

/**
 * Each process that uses the database holds a shared lock inside it, which ends with the process
 * however that ends, so the last one out knows to stop it.
 */
export interface Membership {
  url: string;
  client: pg.Client;
  /** Resolves when the connection is gone, and the lock with it. */
  ended: Promise<void>;
}

const usersLock = "hashtext('lotline'), 2";
const stillStarting = "57P03";
/** What PostgreSQL says while processes of a killed one are still ending, or one is starting. */
const notYet = /pre-existing shared memory block|lock file "postmaster.pid" already exists/;
const notYetMs = 120_000;
const pauseMs = 100;
/** Recovery needs room for a new segment of the write-ahead log, and its checkpoint. */
const roomToStartBytes = 32 * 2 ** 20;
/** How long a killed process keeps its turn. */
const staleTurnMs = 5_000;

/** Starts the cluster or joins the running one. */
export async function enter(cluster: string): Promise<Membership> {
  try {
    return await oneAtATime(cluster, async () => {
      const membership = await joinOrStart(cluster);
      await membership.client.query(`select pg_advisory_lock_shared(${usersLock})`);
      return membership;
    });
  } catch (error) {
    // On a full disk, PostgreSQL cannot even log why it failed.
    const isFull = isDiskFull(error) || (await freeBytes(cluster)) < roomToStartBytes;
    throw new Problem(isFull ? "disk.full" : "database.cannot-start", { reason: errorText(error) });
  }
}

/** Stops the database, unless another Lotline process still uses it. */
export async function leave(cluster: string, { client }: Membership): Promise<void> {
  // The first connection may be dead by now, so ask on a new one.
  await client.query("select pg_advisory_unlock_all()").catch(() => {});
  await client.end();
  const stopIfLast = async (): Promise<void> => {
    const running = await join(cluster);
    if (!running) return;
    const { rows } = await running.client
      .query<{ last: boolean }>(`select pg_try_advisory_lock(${usersLock}) as last`)
      .finally(() => running.client.end());
    if (rows[0]?.last) await stopCluster(await findPrograms(cluster), cluster);
  };
  await oneAtATime(cluster, stopIfLast).catch((error: unknown) => {
    if (!isDiskFull(error)) throw error;
    return stopIfLast();
  });
}

async function joinOrStart(cluster: string): Promise<Membership> {
  const giveUpAt = Date.now() + notYetMs;
  for (;;) {
    await dropStaleNote(cluster);
    const membership = await join(cluster);
    if (membership) return membership;
    if (Date.now() > giveUpAt) throw new Error("it started but takes no connections");

    const programs = await findPrograms(cluster);
    if (!existsSync(cluster)) await createCluster(programs, cluster);
    const isStarted = await startCluster(programs, cluster).then(
      () => true,
      async (error: unknown) => {
        if (!notYet.test(errorText(error)) || Date.now() + pauseMs * 20 > giveUpAt) throw error;
        await sleep(pauseMs);
        return false;
      },
    );
    const started = isStarted && (await join(cluster));
    if (started) return started;
  }
}

async function join(cluster: string): Promise<Membership | undefined> {
  for (;;) {
    const url = await lastKnownUrl(cluster);
    if (!url) return undefined;
    const client = new pg.Client({ ...connectionSettings, connectionString: url });
    const ended = new Promise<void>((resolve) => client.on("error", () => {}).on("end", resolve));
    try {
      await client.connect();
      return { url, client, ended };
    } catch (error) {
      await client.end();
      if (errorCode(error) !== stillStarting) return undefined;
      await sleep(pauseMs);
    }
  }
}

async function oneAtATime<Result>(cluster: string, work: () => Promise<Result>): Promise<Result> {
  // Losing the turn to a long pause is no reason to crash: PostgreSQL has a lock of its own.
  const options = { realpath: false, stale: staleTurnMs, onCompromised: () => {} };
  for (;;) {
    const unlock = await lockfile.lock(cluster, options).catch((error: unknown) => {
      if (errorCode(error) !== "ELOCKED") throw error;
    });
    if (unlock) return work().finally(() => unlock().catch(() => {}));
    await sleep(pauseMs);
  }
}

function freeBytes(cluster: string): Promise<number> {
  return statfs(path.dirname(cluster)).then(
    ({ bavail, bsize }) => bavail * bsize,
    () => Infinity,
  );
}
