import { InvalidArgumentError } from "commander";
import type { Plant } from "@/lib/engine/plant";
import { issueSetupToken, loginState } from "@/lib/features/identity/accounts";
import { sampleLogins } from "@/lib/features/identity/sample-logins";
import { features } from "@/lib/server/features";
import { startJobs } from "@/lib/server/jobs";
import { openPlant } from "@/lib/server/open-plant";
import { loadSamplePlant } from "@/lib/server/sample/load";
import { listen } from "@/lib/server/web-server";
import { dataLocation, subcommand, type DataOptions } from "./data-options";

interface ServeOptions extends DataOptions {
  port: number;
  host: string;
  demo?: boolean;
}

export const serveCommand = subcommand(
  "serve",
  "run the server",
  "lotline serve --data /srv/lotline --port 8080",
)
  .option("--port <number>", "the port, or 0 for any free one", parsePort, 3000)
  .option("--host <host>", "the address to listen on", "127.0.0.1")
  .option("--demo", "serve the sample plant (its default data folder is ./lotline-demo)")
  .action(serve);

async function serve(options: ServeOptions): Promise<void> {
  // Listening from the start means that a signal during start-up also ends in a clean stop.
  const stopRequested = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });
  const server = await listen(options.host, options.port);
  let plant: Plant | undefined;
  let stopJobs: (() => Promise<void>) | undefined;
  try {
    const location = dataLocation(options, options.demo ? "lotline-demo" : undefined);
    plant = await openPlant({ ...location, replaceFunctions: true });
    if (options.demo) await loadSamplePlant(plant);
    await server.serve(plant);
    stopJobs = startJobs(
      plant,
      features.flatMap(({ jobs = [] }) => jobs),
    );
    console.log(
      [`Lotline is ready at ${server.url}`, ...(await waysIn(plant, server.url))].join("\n"),
    );
    await stopRequested;
  } finally {
    await server.close();
    await stopJobs?.();
    await plant?.close();
  }
  // Next.js keeps timers and workers of its own.
  process.exit();
}

async function waysIn(plant: Plant, url: string): Promise<string[]> {
  const { needsSetup, isSample } = await loginState(plant);
  if (needsSetup) {
    const link = `${url}/setup#${await issueSetupToken(plant)}`;
    return ["", `Create the first administrator with this one-time link:`, `  ${link}`];
  }
  if (!isSample) return [];
  const logins = sampleLogins.map(({ login, password }) => `  ${login.padEnd(12)}${password}`);
  return [
    "",
    "This is the sample plant. Log in as:",
    `  ${"User ID".padEnd(12)}Password`,
    ...logins,
  ];
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError("Expected a number from 0 to 65535.");
  }
  return Number(text);
}
