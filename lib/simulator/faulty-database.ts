import type pg from "pg";
import type { Database } from "@/lib/db/database";
import { bindNamed, type Statement } from "@/lib/db/statement";
import { errorCode } from "@/lib/kernel/errors";

/** Faults between the server and PostgreSQL. */
export interface DatabaseFaults {
  /**
   * The server dies at its nth batch of commands, just before or just after the commit. Nothing
   * that it sends from then on arrives, until `work` has ended. Says whether it died.
   */
  dieDuring(work: () => Promise<unknown>, batch: number, commits: boolean): Promise<boolean>;
  /** Runs `work` up to its first batch's commit, which then waits. Says whether there was one. */
  stall(work: () => Promise<unknown>): Promise<boolean>;
  /** Lets the stalled batch commit, if there is one, and its work end. */
  release(): Promise<void>;
}

const lockNotAvailable = "55P03";
const isBatch = (text: string): boolean => /^select \S+\(\$1\) as reply$/.test(text);
const reset = (): Error => Object.assign(new Error("The server died"), { code: "ECONNRESET" });

/** Wraps the database in place, so the engine and routes that hold it meet the faults. */
export function injectFaults(database: Database): DatabaseFaults {
  const { raw, transaction } = database;
  let fuse: { batches: number; commits: boolean } | undefined;
  let onStall: ((commit: () => void) => void) | undefined;
  let stalled: { commit(): void; ended: Promise<unknown> } | undefined;
  const isDead = (): boolean => fuse?.batches === 0;

  async function release(): Promise<void> {
    const waiting = stalled;
    stalled = undefined;
    waiting?.commit();
    await waiting?.ended;
  }

  /** One that needs the stalled batch's locks lets that commit first, as waiting for it would. */
  async function runBatch(
    text: string,
    values: unknown[] | undefined,
    beforeCommit?: () => Promise<void>,
  ): Promise<unknown[]> {
    if (!stalled && !beforeCommit) return raw(text, values);
    try {
      return await transaction(async (queries) => {
        if (stalled) await queries.raw("set local lock_timeout = 5");
        const rows = await queries.raw(text, values);
        await queries.raw("set local lock_timeout = 0");
        await beforeCommit?.();
        return rows;
      });
    } catch (error) {
      if (errorCode(error) !== lockNotAvailable) throw error;
      await release();
      return runBatch(text, values, beforeCommit);
    }
  }

  async function faultyRaw(text: string, values?: unknown[]): Promise<unknown[]> {
    if (isDead()) throw reset();
    if (!isBatch(text)) return raw(text, values);
    if (fuse && --fuse.batches === 0) {
      await runBatch(text, values, fuse.commits ? undefined : () => Promise.reject(reset()));
      throw reset();
    }
    const stall = onStall;
    onStall = undefined;
    return runBatch(text, values, stall && (() => new Promise(stall)));
  }

  Object.assign(database, {
    raw: faultyRaw,
    rows(statement: Statement, values = {}) {
      const bound = bindNamed(statement, values);
      return faultyRaw(bound.text, bound.values);
    },
  });

  return {
    release,
    async dieDuring(work, batches, commits) {
      fuse = { batches, commits };
      try {
        await work().catch((error: unknown) => {
          if (!isDead()) throw error;
        });
        return isDead();
      } finally {
        fuse = undefined;
      }
    },
    async stall(work) {
      await release();
      const reached = new Promise<() => void>((resolve) => (onStall = resolve));
      const ended = work();
      const commit = await Promise.race([reached, ended.then(() => undefined)]);
      onStall = undefined;
      stalled = commit && { commit, ended };
      return commit !== undefined;
    },
  };
}

/** Planning and waiting for the disk would take most of a run, and neither changes an answer. */
export function hurry({ pool }: Database): void {
  const names = new Map<string, string>();
  const hurried = new WeakSet<pg.PoolClient>();
  pool.on("acquire", (client) => {
    if (hurried.has(client)) return;
    hurried.add(client);
    const query = client.query.bind(client) as (...parts: unknown[]) => unknown;
    const configured = query(
      "set synchronous_commit = off; set plan_cache_mode = force_generic_plan; set jit = off",
    );
    Object.assign(client, {
      async query(text: unknown, values: unknown, callback: unknown) {
        await configured;
        if (typeof text !== "string" || !Array.isArray(values))
          return query(text, values, callback);
        if (!names.has(text)) names.set(text, `statement ${names.size}`);
        return query({ name: names.get(text), text }, values, callback);
      },
    });
  });
}
