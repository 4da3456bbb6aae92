import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode, Problem } from "@/lib/kernel/errors";
import { enter, leave, type Membership } from "./membership";

export interface EmbeddedServer {
  readonly url: string;
  /** Stops the database, unless another Lotline process still uses it. */
  release(): Promise<void>;
}

/** A folder with an embedded database has one server, which starts the database again if it dies. */
export interface ServerRole {
  warn(problem: Problem): void;
}

const serverLock = "hashtext('lotline'), 3";
const lockNotAvailable = "55P03";
const longestRetryMs = 5_000;

/** Starts the folder's database or joins the running one. */
export async function useEmbeddedServer(
  folder: string,
  role?: ServerRole,
): Promise<EmbeddedServer> {
  const cluster = path.resolve(folder, "postgres");
  let membership = await enter(cluster);
  if (role && (await hasOtherServer(membership))) {
    await leave(cluster, membership);
    throw new Problem("server.folder-in-use", { folder });
  }

  const releasing = new AbortController();
  const { signal } = releasing;
  const released = new Promise((resolve) => signal.addEventListener("abort", resolve));

  async function keepRunning({ warn }: ServerRole): Promise<void> {
    let failures = 0;
    let lastCode: string | undefined;
    for (;;) {
      await Promise.race([membership.ended, released]);
      const waitMs = Math.min(50 * 2 ** failures, longestRetryMs);
      await sleep(waitMs, undefined, { signal }).catch(() => {});
      if (signal.aborted) return;
      try {
        membership = await enter(cluster);
        // One that slipped in while the database was down does no harm, so both go on.
        if (await hasOtherServer(membership)) warn(new Problem("server.folder-in-use", { folder }));
        [failures, lastCode] = [0, undefined];
      } catch (error) {
        if (error instanceof Problem && error.code !== lastCode) warn(error);
        [failures, lastCode] = [failures + 1, errorCode(error)];
      }
    }
  }
  const keeping = role && keepRunning(role);

  return {
    get url() {
      return membership.url;
    },
    async release() {
      releasing.abort();
      await keeping;
      await leave(cluster, membership);
    },
  };
}

/** Takes the server's lock. It waits a little, since a killed server's takes a moment to go. */
function hasOtherServer({ client }: Membership): Promise<boolean> {
  return client.query(`set lock_timeout = '2s'; select pg_advisory_lock(${serverLock})`).then(
    () => false,
    (error: unknown) => errorCode(error) === lockNotAvailable,
  );
}
