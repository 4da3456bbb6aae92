import { Option } from "commander";
import type { Plant } from "@/lib/engine/plant";
import { keyFile, readKey } from "@/lib/features/audit/chain/files";
import { chainEnd } from "@/lib/features/audit/chain/links";
import { Problem } from "@/lib/kernel/errors";
import { features } from "@/lib/server/features";
import { logProblem, startJobs } from "@/lib/server/jobs";
import type { NetworkOptions } from "@/lib/server/network/site";
import { openPlant } from "@/lib/server/open-plant";
import { loadSamplePlant } from "@/lib/server/sample/load";
import { listen } from "@/lib/server/web-server";
import { dataLocation, subcommand, type DataOptions } from "./data-options";
import { withLogOptions } from "./log-options";
import { withNetworkOptions } from "./network-options";
import { welcome } from "./welcome";

interface ServeOptions extends DataOptions, NetworkOptions {
  demo?: boolean;
  directUrl?: string;
  replicaUrl?: string;
}

export const serveCommand = withLogOptions(
  withNetworkOptions(
    subcommand("serve", "run the server", "lotline serve --data /srv/lotline --host 0.0.0.0"),
  ),
)
  .option("--demo", "serve the sample plant (its default data folder is ./lotline-demo)")
  .addOption(
    new Option("--direct-url <url>", "the primary itself, if --database-url is a pooler").env(
      "LOTLINE_DIRECT_URL",
    ),
  )
  .addOption(
    new Option("--replica-url <url>", "a standby to read traces from").env("LOTLINE_REPLICA_URL"),
  )
  .hook("preAction", (command) => {
    const { databaseUrl, directUrl, replicaUrl } = command.opts<ServeOptions>();
    if (!databaseUrl && (directUrl || replicaUrl)) {
      command.error("error: --direct-url and --replica-url need --database-url");
    }
  })
  .action(serve);

async function serve(options: ServeOptions): Promise<void> {
  // Listening from the start means that a signal during start-up also ends in a clean stop.
  const stopRequested = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });
  const server = await listen(options);
  let plant: Plant | undefined;
  let stopJobs: (() => Promise<void>) | undefined;
  try {
    const location = dataLocation(options, options.demo ? "lotline-demo" : undefined);
    plant = await openPlant({
      ...location,
      directUrl: options.directUrl,
      replicaUrl: options.replicaUrl,
      asServer: { warn: logProblem },
      replaceFunctions: true,
    });
    if (location.databaseUrl) await warnOfUnsharedKey(plant);
    if (options.demo) await loadSamplePlant(plant);
    const site = await server.serve(plant, location.folder);
    stopJobs = startJobs(
      plant,
      features.flatMap(({ jobs = [] }) => jobs),
    );
    console.log(await welcome(plant, site));
    await stopRequested;
  } finally {
    await server.close();
    await stopJobs?.();
    await plant?.close();
  }
  // Next.js keeps timers and workers of its own.
  process.exit();
}

/** The usual slip when a server is added to a cluster. */
async function warnOfUnsharedKey({ database, folder }: Plant): Promise<void> {
  // The sealing job reports a key that cannot be read.
  const key = await readKey(folder).catch(() => undefined);
  const { obstacle } = await chainEnd(database, key, undefined);
  if (obstacle) logProblem(new Problem("database.key-not-shared", { file: keyFile(folder) }));
}
