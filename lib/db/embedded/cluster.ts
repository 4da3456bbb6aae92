import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { totalmem } from "node:os";
import path from "node:path";
import { errorCode, errorText } from "@/lib/kernel/errors";
import { freePort } from "./free-port";
import type { Programs } from "./programs";

// A cluster folder holds `data`, which is PostgreSQL's own, with the password and log beside it.
const passwordFile = "password";
const logFile = "server.log";
const noteFile = "data/postmaster.pid";
const waitSeconds = "600";
const logBytes = 10 * 2 ** 20;

/** Built beside its final place and then renamed, so a crash never leaves half a cluster. */
export async function createCluster(programs: Programs, cluster: string): Promise<void> {
  const partial = `${cluster}.partial`;
  await rm(partial, { recursive: true, force: true });
  await mkdir(partial, { mode: 0o700 });
  await mkdir(path.join(partial, "data"), { mode: 0o700 });
  await writeFile(path.join(partial, passwordFile), randomBytes(24).toString("hex"), {
    mode: 0o600,
    flush: true,
  });
  for (const entry of ["", "data", passwordFile]) {
    await programs.handOver(path.join(partial, entry));
  }
  await programs.run("initdb", partial, [
    "--username=lotline",
    `--pwfile=../${passwordFile}`,
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--locale=C",
  ]);
  await rename(partial, cluster);
}

export async function startCluster(programs: Programs, cluster: string): Promise<void> {
  const settings = {
    port: await freePort(20_000, 30_000),
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    timezone: "UTC",
    shared_buffers: `${Math.min(1024, Math.max(128, Math.floor(totalmem() / 2 ** 20 / 8)))}MB`,
    work_mem: "64MB",
    max_wal_size: "4GB",
    random_page_cost: 1.1,
    jit: "off",
  };
  const options = Object.entries(settings).map(([name, value]) => `-c ${name}=${value}`);
  const log = path.join(cluster, logFile);
  const earlierBytes = await trimLog(log);
  try {
    await programs.run("pg_ctl", cluster, [
      "start",
      `--timeout=${waitSeconds}`,
      `--log=../${logFile}`,
      `--options=${options.join(" ")}`,
    ]);
  } catch (error) {
    const written = await readFile(log).catch(() => Buffer.alloc(0));
    const text = written.subarray(earlierBytes).toString().trim() || errorText(error);
    throw new Error(text.split("\n").slice(-3).join("\n"), { cause: error });
  }
}

/** Sets a long log aside, and gives the size of the one that will be written to. */
async function trimLog(log: string): Promise<number> {
  const { size } = await stat(log).catch(() => ({ size: 0 }));
  if (size < logBytes) return size;
  await rename(log, `${log}.old`);
  return 0;
}

/**
 * PostgreSQL takes any process with the id in its note for itself, and then will not start. After a
 * crash that can be one that nobody has reaped, and after a reboot anything. Linux can tell, since
 * the real one works in the data folder. Shared memory still guards against its leftover children.
 */
export async function dropStaleNote(cluster: string): Promise<void> {
  const note = path.join(cluster, noteFile);
  const pid = /^\d+/.exec(await readFile(note, "utf8").catch(() => ""))?.[0];
  if (!pid || !existsSync("/proc/self/cwd")) return;
  const data = await stat(path.dirname(note));
  const isStale = await stat(`/proc/${pid}/cwd`).then(
    ({ dev, ino }) => dev !== data.dev || ino !== data.ino,
    (error: unknown) => errorCode(error) === "ENOENT",
  );
  if (isStale) await rm(note, { force: true });
}

export async function stopCluster(programs: Programs, cluster: string): Promise<void> {
  await programs.run("pg_ctl", cluster, ["stop", "--mode=fast", `--timeout=${waitSeconds}`]);
}

/** Where the cluster listens, if it left a note that it runs. After a crash the note is stale. */
export async function lastKnownUrl(cluster: string): Promise<string | undefined> {
  const note = await readFile(path.join(cluster, noteFile), "utf8").catch(() => "");
  const port = note.split("\n")[3]?.trim();
  if (!port) return undefined;
  const password = await readFile(path.join(cluster, passwordFile), "utf8");
  return `postgres://lotline:${password}@127.0.0.1:${port}/postgres`;
}
