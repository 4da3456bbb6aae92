import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chownSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "@playwright/test";
import pg from "pg";
import { freePort } from "../../lib/db/embedded/free-port";
import { postgres15 } from "../../scripts/debian.mjs";
import { databaseAccount } from "../../scripts/postgres-15.mjs";
import { killNow, postgresProcesses } from "../support/processes";
import { startRouter } from "./router";

const patiently = { timeout: 240_000, intervals: [250] };

/** etcd, two PostgreSQL nodes under Patroni, a router in HAProxy's place, and PgBouncer. */
export class Cluster {
  account = databaseAccount();
  folder = mkdtempSync(path.join(tmpdir(), "lotline-cluster-"));
  password = randomBytes(16).toString("hex");
  programs = [];
  routers = [];
  nodes = [];
  ports = 0;

  async start() {
    if (this.account) chownSync(this.folder, this.account.uid, this.account.gid);
    const etcd = await this.startEtcd();
    const first = await this.startNode("node1", etcd);
    await expect.poll(() => this.nodeThatIs("primary"), patiently).toBe(first);
    await this.query(first, `create role lotline login password '${this.password}'`);
    await this.query(first, "create database lotline owner lotline");
    const second = await this.startNode("node2", etcd);
    await expect.poll(() => this.nodeThatIs("synchronous"), patiently).toBe(second);

    for (const role of ["primary", "replica"]) {
      const find = async () => (await this.nodeThatIs(role))?.port;
      this.routers.push(await startRouter(await this.newPort(), find));
    }
    const [primary, replica] = this.routers.map(({ port }) => port);
    this.directUrl = this.urlAt(primary);
    this.replicaUrl = this.urlAt(replica);
    this.pooledUrl = this.urlAt(await this.startPgBouncer(primary));
    await expect
      .poll(() => ask(this.pooledUrl, "select 1").catch(String), patiently)
      .toHaveLength(1);
  }

  /** Each from a range of its own, since it is taken only later. */
  newPort() {
    const from = 15_000 + 100 * this.ports++;
    return freePort(from, from + 100);
  }

  urlAt(port, user = "lotline") {
    return `postgres://${user}:${this.password}@127.0.0.1:${port}/${user}`;
  }

  query(node, sql) {
    return ask(this.urlAt(node.port, "postgres"), sql);
  }

  run(name, program, args) {
    const log = openSync(path.join(this.folder, `${name}.log`), "a");
    const child = spawn(program, args, {
      ...this.account,
      cwd: this.folder,
      env: { PATH: "/usr/bin:/bin", HOME: this.folder, LC_ALL: "C.UTF-8" },
      stdio: ["ignore", log, log],
    });
    this.programs.push(child);
    return child;
  }

  file(name, text) {
    const file = path.join(this.folder, name);
    writeFileSync(file, text);
    return file;
  }

  async startEtcd() {
    const [client, peer] = [await this.newPort(), await this.newPort()].map(
      (port) => `http://127.0.0.1:${port}`,
    );
    this.run("etcd", "/usr/bin/etcd", [
      "--data-dir=etcd",
      `--listen-client-urls=${client}`,
      `--advertise-client-urls=${client}`,
      `--listen-peer-urls=${peer}`,
      `--initial-advertise-peer-urls=${peer}`,
      `--initial-cluster=default=${peer}`,
    ]);
    await expect.poll(() => answers(`${client}/health`), patiently).toBe(true);
    return new URL(client).host;
  }

  async startNode(name, etcd) {
    const [port, apiPort] = [await this.newPort(), await this.newPort()];
    const address = (at) => ({ listen: `127.0.0.1:${at}`, connect_address: `127.0.0.1:${at}` });
    const { password } = this;
    const data = path.join(this.folder, name);
    const settings = {
      scope: "lotline",
      name,
      restapi: address(apiPort),
      etcd3: { host: etcd },
      watchdog: { mode: "off" },
      bootstrap: {
        // The shortest lease that Patroni allows. A failover takes about that long.
        dcs: { ttl: 20, loop_wait: 2, retry_timeout: 5, synchronous_mode: true },
        initdb: [{ encoding: "UTF8" }, "data-checksums"],
      },
      postgresql: {
        ...address(port),
        data_dir: data,
        bin_dir: postgres15,
        pgpass: `${data}.pgpass`,
        use_pg_rewind: true,
        basebackup: { checkpoint: "fast" },
        authentication: {
          superuser: { username: "postgres", password },
          replication: { username: "replicator", password },
        },
        pg_hba: ["all", "replication"].map((to) => `host ${to} all 127.0.0.1/32 scram-sha-256`),
        parameters: { unix_socket_directories: "", hot_standby_feedback: "on" },
      },
    };
    const file = this.file(`${name}.yml`, JSON.stringify(settings));
    const node = { port, apiPort, data, start: () => this.run(name, "/usr/bin/patroni", [file]) };
    node.patroni = node.start();
    this.nodes.push(node);
    return node;
  }

  async startPgBouncer(primary) {
    const port = await this.newPort();
    const lines = [
      "[databases]",
      `lotline = host=127.0.0.1 port=${primary}`,
      "[pgbouncer]",
      "listen_addr = 127.0.0.1",
      `listen_port = ${port}`,
      "unix_socket_dir =",
      "auth_type = scram-sha-256",
      `auth_file = ${this.file("users.txt", `"lotline" "${this.password}"\n`)}`,
      "pool_mode = transaction",
      "default_pool_size = 24",
      "server_login_retry = 1",
      // No client keeps its connection by luck, and whatever it leaves in a session is wiped.
      "server_round_robin = 1",
      "server_reset_query_always = 1",
      "server_reset_query = close all; reset all; deallocate all; unlisten *; discard temp; " +
        "select pg_advisory_unlock_all()",
    ];
    this.run("pgbouncer", "/usr/sbin/pgbouncer", [this.file("pgbouncer.ini", lines.join("\n"))]);
    return port;
  }

  /** By Patroni's health checks: `primary`, `replica` or `synchronous`. */
  async nodeThatIs(role) {
    for (const node of this.nodes) {
      if (!node.isDown && (await answers(`http://127.0.0.1:${node.apiPort}/${role}`))) return node;
    }
    return undefined;
  }

  /** As if its machine lost power. */
  kill(node) {
    const { main, children } = postgresProcesses(node.data);
    killNow(node.patroni.pid, main, ...children);
    node.isDown = true;
  }

  revive(node) {
    Object.assign(node, { patroni: node.start(), isDown: false });
  }

  async stop({ keepsLogs }) {
    for (const router of this.routers) router.close();
    for (const child of this.programs.toReversed()) {
      if (child.exitCode !== null || child.signalCode !== null) continue;
      child.kill();
      await once(child, "exit");
    }
    if (keepsLogs) console.log(`The cluster's logs are in ${this.folder}`);
    else rmSync(this.folder, { recursive: true });
  }
}

function answers(url) {
  return fetch(url, { signal: AbortSignal.timeout(5_000) }).then(
    async (response) => (await response.text(), response.ok),
    () => false,
  );
}

export async function ask(url, sql) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}
