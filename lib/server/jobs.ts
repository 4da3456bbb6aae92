import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { isOutage } from "@/lib/db/faults";
import type { Plant } from "@/lib/engine/plant";
import type { Job } from "@/lib/features/feature";

/** Runs each job over and over. The function that it returns waits for those under way. */
export function startJobs(plant: Plant, jobs: readonly Job[]): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(jobs.length, signal);
  const loops = jobs.map(async (job) => {
    const run = (): Promise<void> =>
      job.run(plant).catch((error: unknown) => {
        if (!isOutage(error)) console.error(`The background job "${job.name}" failed:`, error);
      });
    while (!signal.aborted) {
      await run();
      await sleep(job.everyMs, undefined, { signal }).catch(() => {});
    }
    if (job.runsAtStop) await run();
  });
  return async () => {
    stopping.abort();
    await Promise.all(loops);
  };
}
