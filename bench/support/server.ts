import { execFile, fork, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import type { Database } from "@/lib/db/database";
import { openDatabase } from "@/lib/db/open";
import type { CommandDocument, CommandResult } from "@/lib/kernel/outcome";

/** The built server on an empty plant of its own, with an administrator's token. */
export interface Server {
  url: string;
  /** The data folder. */
  folder: string;
  /** A direct connection to its embedded database, for baselines and checks. */
  database: Database;
  /** GET, or with a body POST. Any status but 200 is thrown. */
  api<Reply>(route: string, body?: unknown, headers?: Record<string, string>): Promise<Reply>;
  /** POSTs a file as the whole body. */
  upload<Reply>(route: string, file: Buffer): Promise<Reply>;
  /** Reads an answer to its last byte and keeps none of it. */
  download(route: string): Promise<void>;
  /** Sends commands in one request, and throws unless all are applied. */
  submit(commands: readonly CommandDocument[]): Promise<CommandResult[]>;
  /** The most that the Node.js process has held since it started. */
  peakMemoryMb(): Promise<number>;
  /** What it holds now, after collecting its garbage. */
  usage(): Promise<Usage>;
}

export interface Usage {
  heapMb: number;
  residentMb: number;
  handles: number;
}

const cli = path.resolve("dist/cli.js");
const { DATABASE_URL, ...env } = process.env;
const memoryProbe = `import v8 from 'node:v8';
  import vm from 'node:vm';
  function usage() {
    v8.setFlagsFromString('--expose-gc');
    vm.runInNewContext('gc')();
    const { heapUsed, rss } = process.memoryUsage();
    const handles = process.getActiveResourcesInfo().length;
    return { heapMb: heapUsed / 2 ** 20, residentMb: rss / 2 ** 20, handles };
  }
  process.on('message', (asked) =>
    process.send(asked === 'usage' ? usage() : process.resourceUsage().maxRSS));
  process.channel.unref();`;

/** Ends the work in hand, so that its plant, which can be gigabytes, is still removed. */
const interruption = new Promise<never>((_, reject) => {
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => reject(new Error(`Stopped by ${signal}`)));
  }
});
// A signal may come while no work is waiting on it.
interruption.catch(() => {});

export function command(type: string, input: unknown): CommandDocument {
  return { id: randomUUID(), type, input };
}

export async function withServer<Result>(
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-bench-"));
  const child = fork(cli, ["serve", "--data", folder, "--port", "0"], {
    env,
    execArgv: ["--import", `data:text/javascript,${encodeURIComponent(memoryProbe)}`],
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  let database: Database | undefined;
  try {
    const url = await readyAt(child);
    const token = await issueToken(folder);
    database = await openDatabase({ folder });
    await requireDurability(database);
    const server: Server = {
      url,
      folder,
      database,
      ...clientOf(url, token),
      async peakMemoryMb() {
        child.send("memory");
        const [kilobytes] = (await once(child, "message")) as [number];
        return kilobytes / 1_024;
      },
      async usage() {
        child.send("usage");
        return ((await once(child, "message")) as [Usage])[0];
      },
    };
    return await Promise.race([work(server), interruption]);
  } finally {
    await database?.close();
    child.kill();
    await exited;
    await rm(folder, { recursive: true, force: true });
  }
}

function readyAt(child: ChildProcess): Promise<string> {
  let output = "";
  return new Promise((resolve, reject) => {
    child.stdout?.on("data", (chunk: Buffer) => {
      output += chunk.toString();
      const url = output.match(/Lotline is ready at (\S+)/)?.[1];
      if (url) resolve(url);
    });
    child.on("exit", () => reject(new Error(`The server ended before it was ready.\n${output}`)));
  });
}

async function issueToken(folder: string): Promise<string> {
  const args = [cli, "token", "bench", "--role", "admin", "--data", folder];
  return (await promisify(execFile)(process.execPath, args, { env })).stdout.trim();
}

async function requireDurability(database: Database): Promise<void> {
  const [off] = await database.raw<{ name: string }>(
    `select name from pg_settings
     where name in ('fsync', 'synchronous_commit', 'full_page_writes') and setting <> 'on'`,
  );
  if (off) throw new Error(`${off.name} is not on, so no figure would count`);
}

function clientOf(
  url: string,
  token: string,
): Pick<Server, "api" | "upload" | "download" | "submit"> {
  async function api<Reply>(route: string, body?: unknown, headers = {}): Promise<Reply> {
    const response = await fetch(url + route, {
      method: body === undefined ? "GET" : "POST",
      headers: { ...headers, authorization: `Bearer ${token}` },
      body: Buffer.isBuffer(body) ? new Uint8Array(body) : JSON.stringify(body),
    });
    if (response.status !== 200) throw new Error(`${route} answered ${await response.text()}`);
    return (await response.json()) as Reply;
  }
  return {
    api,
    upload: api,
    async download(route) {
      const response = await fetch(url + route, { headers: { authorization: `Bearer ${token}` } });
      if (response.status !== 200) throw new Error(`${route} answered ${await response.text()}`);
      await response.body?.pipeTo(new WritableStream());
    },
    async submit(commands) {
      const { results } = await api<{ results: CommandResult[] }>("/api/commands", { commands });
      const refused = results.find(({ status }) => status !== "applied");
      if (refused) throw new Error(`A command was refused: ${refused.message}`);
      return results;
    },
  };
}
