import { execFileSync } from "node:child_process";
import { randomBytes, randomInt } from "node:crypto";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { postgres15 } from "./debian.mjs";

/** PostgreSQL refuses to run as root. */
export function databaseAccount() {
  const id = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  return process.getuid() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
}

/** Below the ports that the system gives to outgoing connections. */
async function freePort() {
  for (;;) {
    const port = randomInt(30_000, 32_000);
    const isFree = await new Promise((resolve) => {
      const probe = createServer().on("error", () => resolve(false));
      probe.listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
    });
    if (isFree) return port;
  }
}

async function startServer(create) {
  const account = databaseAccount();
  const folder = mkdtempSync(path.join(tmpdir(), "lotline-pg15-"));
  if (account) chownSync(folder, account.uid, account.gid);
  const port = await freePort();
  const env = { PGDATA: path.join(folder, "data"), PGHOST: folder, PGPORT: String(port) };
  const run = (program, ...args) =>
    execFileSync(path.join(postgres15, program), args, { ...account, cwd: folder, env });
  const remove = () => rmSync(folder, { recursive: true });
  try {
    create(run, env.PGDATA);
    const options = `-c listen_addresses=127.0.0.1 -c unix_socket_directories=${folder}`;
    run("pg_ctl", "start", "--log=server.log", `--options=${options}`);
  } catch (error) {
    remove();
    throw error;
  }
  let isStopped = false;
  return {
    folder,
    port,
    asSuperuser: (sql) => run("psql", "postgres", "-c", sql),
    stop() {
      if (isStopped) return;
      isStopped = true;
      run("pg_ctl", "stop", "--mode=immediate");
      remove();
    },
  };
}

/** Debian's PostgreSQL 15 with its default settings, and a database that a plain role owns. */
export async function startPostgres15() {
  // A language's sort order, as most installations have, shows up a query that counts on another.
  const locale = ["--locale=C.UTF-8", "--locale-provider=icu", "--icu-locale=en-US"];
  const server = await startServer((run) =>
    run("initdb", ...locale, "--no-sync", "--auth-local=trust", "--auth-host=scram-sha-256"),
  );
  const password = randomBytes(16).toString("hex");
  server.asSuperuser(`create role lotline login password '${password}'`);
  server.asSuperuser("create database lotline owner lotline");
  const urlAt = (port) => `postgres://lotline:${password}@127.0.0.1:${port}/lotline`;
  return {
    ...server,
    url: urlAt(server.port),
    async startStandby() {
      const source = [`--host=${server.folder}`, `--port=${server.port}`];
      const standby = await startServer((run, data) =>
        run("pg_basebackup", ...source, `--pgdata=${data}`, "-R", "--checkpoint=fast", "--no-sync"),
      );
      return { ...standby, url: urlAt(standby.port) };
    },
  };
}
