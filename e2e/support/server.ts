import { execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { freePort } from "../../lib/db/embedded/free-port";

export const cli = path.resolve(import.meta.dirname, "../../dist/cli.js");

// Playwright forces colour, and Node.js warns on standard error if that clashes with NO_COLOR.
const { DATABASE_URL, LOTLINE_DATA, FORCE_COLOR, ...env } = process.env;

// Each worker has a range, so that none takes the port of another's stopped server.
const firstPort = 12_000 + 1_000 * Number(process.env.TEST_PARALLEL_INDEX ?? 0);
const ownPorts = [firstPort, firstPort + 1_000];

/** Runs the built command line to its end. */
export function lotline(args, options = {}) {
  return new Promise((resolve) => {
    const settings = { env, maxBuffer: 2 ** 28, ...options };
    execFile(process.execPath, [options.cli ?? cli, ...args], settings, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** The production build on a data folder of its own. It comes back on the same port after a stop. */
export class Server {
  url = "";
  output = "";

  constructor(data, args, options) {
    Object.assign(this, { data, args, options });
  }

  static async create(args = [], options = {}) {
    const data = await mkdtemp(path.join(tmpdir(), "lotline e2e "));
    return new Server(data, args, options);
  }

  /** A stopped server's twin. `cp` keeps the owner, which PostgreSQL checks. */
  async copy() {
    const twin = await Server.create(this.args, this.options);
    await promisify(execFile)("cp", ["-a", `${this.data}/.`, twin.data]);
    return Object.assign(twin, { token: this.token });
  }

  async start() {
    const port = this.url ? new URL(this.url).port : String(await freePort(...ownPorts));
    const args = [
      this.options.cli ?? cli,
      "serve",
      "--data",
      this.data,
      "--port",
      port,
      ...this.args,
    ];
    this.output = "";
    this.child = spawn(process.execPath, args, { env, ...this.options });
    this.url = await new Promise((resolve, reject) => {
      const read = (chunk) => {
        this.output += chunk;
        const ready = this.output.match(/Lotline is ready at (\S+)/);
        if (ready) resolve(ready[1]);
      };
      this.child.stdout.on("data", read);
      this.child.stderr.on("data", read);
      this.child.on("exit", () => reject(new Error(`The server ended:\n${this.output}`)));
    });
    return this;
  }

  /** Resolves to the exit code. */
  async stop(signal = "SIGTERM") {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return child?.exitCode;
    child.kill(signal);
    return (await once(child, "exit"))[0];
  }

  async remove() {
    await this.stop();
    await rm(this.data, { recursive: true, force: true });
  }

  run(...args) {
    return lotline([...args, "--data", this.data], this.options);
  }

  async issueToken() {
    this.token ??= (await this.run("token", "tests", "--role", "admin")).stdout.trim();
  }

  /** Calls a route as an administrator's program: GET, or with a body POST. */
  async api(route, body) {
    await this.issueToken();
    const response = await fetch(this.url + route, {
      method: body ? "POST" : "GET",
      headers: { authorization: `Bearer ${this.token}`, connection: "close" },
      body: JSON.stringify(body),
    });
    return response.json();
  }

  async apply(type, input) {
    const { results } = await this.api("/api/commands", {
      commands: [{ id: randomUUID(), type, input }],
    });
    expect(results[0].error).toBeNull();
    return results[0].output;
  }

  async lot(name) {
    return (await this.api(`/api/lots?name=${encodeURIComponent(name)}`)).lots[0];
  }
}
