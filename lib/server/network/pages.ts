import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import path from "node:path";
import { Problem } from "@/lib/kernel/errors";
import { contentPolicies } from "./content-policy";
import type { Listener } from "./listener";

/** This file runs as part of the bundle in `dist`. */
const packageRoot = path.resolve(import.meta.dirname, "..");
const build = path.join(packageRoot, ".next");
const isDevelopment = process.env.LOTLINE_DEV === "1";

export function requireBuild(): void {
  if (!isDevelopment && !existsSync(path.join(build, "BUILD_ID"))) {
    throw new Problem("server.not-built");
  }
}

/** Next.js, which serves the pages and hands `/api` on. */
export async function servePages({ plainServer, port }: Listener): Promise<RequestListener> {
  Object.assign(process.env, {
    NODE_ENV: isDevelopment ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  if (!isDevelopment) {
    // The build's own copy of the configuration, as Next.js's standalone server passes it. Loading
    // next.config.ts again would need the compiler, which a server should not have to run.
    const built = await readFile(path.join(build, "required-server-files.json"), "utf8");
    const { config } = JSON.parse(built) as { config: unknown };
    process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
  }
  const { default: next } = await import("next");
  const app = next({ dir: packageRoot, dev: isDevelopment, port, httpServer: plainServer });
  await app.prepare();
  const handler = app.getRequestHandler();
  if (isDevelopment) return (request, response) => void handler(request, response);

  const policyOf = await contentPolicies(path.join(build, "server/app"));
  return (request, response) => {
    const [pathname = ""] = (request.url ?? "").split("?");
    if (!pathname.startsWith("/api/")) {
      response.setHeader("content-security-policy", policyOf(pathname));
    }
    void handler(request, response);
  };
}
