import type { Plant } from "@/lib/engine/plant";
import { features } from "@/lib/server/features";
import { startJobs } from "@/lib/server/jobs";
import type { NetworkOptions } from "@/lib/server/network/site";
import { openPlant } from "@/lib/server/open-plant";
import { loadSamplePlant } from "@/lib/server/sample/load";
import { listen } from "@/lib/server/web-server";
import { dataLocation, subcommand, type DataOptions } from "./data-options";
import { withNetworkOptions } from "./network-options";
import { welcome } from "./welcome";

interface ServeOptions extends DataOptions, NetworkOptions {
  demo?: boolean;
}

export const serveCommand = withNetworkOptions(
  subcommand("serve", "run the server", "lotline serve --data /srv/lotline --host 0.0.0.0"),
)
  .option("--demo", "serve the sample plant (its default data folder is ./lotline-demo)")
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
    plant = await openPlant({ ...location, replaceFunctions: true });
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
