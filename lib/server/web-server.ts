import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Plant } from "@/lib/engine/plant";
import { provideApi } from "@/lib/kernel/api-bridge";
import { errorCode, errorText, Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { createApi } from "./api";
import { english } from "./wording";

export interface WebServer {
  url: string;
  /** Starts answering. Until then, requests get 503. */
  serve(plant: Plant): Promise<void>;
  close(): Promise<void>;
}

const drainMs = 1_000;
/** This file runs as part of the bundle in `dist`. */
const packageRoot = path.resolve(import.meta.dirname, "..");
const isDevelopment = process.env.LOTLINE_DEV === "1";

/** Takes the port first, so that a taken one is reported before any data is touched. */
export async function listen(host: string, port: number): Promise<WebServer> {
  if (!/^(localhost|127(\.\d+){3}|::1)$/.test(host))
    throw new Problem("server.not-loopback", { host });
  if (!isDevelopment && !existsSync(path.join(packageRoot, ".next/BUILD_ID"))) {
    throw new Problem("server.not-built");
  }
  let handle: RequestListener = (_, response) =>
    response.writeHead(503, { "retry-after": "1" }).end();
  const server = createServer({ maxHeaderSize: limits.headerBytes }, (request, response) =>
    isWellEncoded(request.url) ? handle(request, response) : refuseAddress(response),
  );
  const bound = await bind(server, host, port);

  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${bound}`,
    async serve(plant) {
      provideApi(createApi(plant));
      handle = await nextHandler(server, host, bound);
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      // Event streams never end by themselves. A request that is cut off is safe to send again.
      await Promise.race([closed, sleep(drainMs)]);
      server.closeAllConnections();
    },
  };
}

/** Next.js would answer a stray percent sign in a path with a bare 500. */
function isWellEncoded(url = ""): boolean {
  try {
    decodeURIComponent(url.split("?")[0] ?? "");
    return true;
  } catch {
    return false;
  }
}

function refuseAddress(response: ServerResponse): void {
  const error = english.problem(new Problem("request.bad-address"));
  response.writeHead(400, { "content-type": "application/json" }).end(JSON.stringify({ error }));
}

function bind(server: Server, host: string, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once("error", (error) => {
      const code = errorCode(error) === "EADDRINUSE" ? "port-taken" : "cannot-listen";
      reject(new Problem(`server.${code}`, { host, port: String(port), reason: errorText(error) }));
    });
    server.listen(port, host, () => resolve((server.address() as AddressInfo).port));
  });
}

async function nextHandler(
  httpServer: Server,
  hostname: string,
  port: number,
): Promise<RequestListener> {
  Object.assign(process.env, {
    NODE_ENV: isDevelopment ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  if (!isDevelopment) {
    // The build's own copy of the configuration, as Next.js's standalone server passes it. Loading
    // next.config.ts again would need the compiler, which a server should not have to run.
    const built = await readFile(
      path.join(packageRoot, ".next/required-server-files.json"),
      "utf8",
    );
    const { config } = JSON.parse(built) as { config: unknown };
    process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
  }
  const { default: next } = await import("next");
  const app = next({ dir: packageRoot, dev: isDevelopment, hostname, port, httpServer });
  await app.prepare();
  const handler = app.getRequestHandler();
  return (request, response) => void handler(request, response);
}
