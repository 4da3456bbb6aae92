import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { isOutage, outageProblem } from "@/lib/db/faults";
import { trackJob, type JobState } from "@/lib/engine/job-states";
import type { Plant } from "@/lib/engine/plant";
import type { Job } from "@/lib/features/feature";
import { errorText, Problem } from "@/lib/kernel/errors";
import { log } from "@/lib/kernel/log";
import { english } from "./wording";

/** A rare job that met an outage does not wait for its next turn. */
const afterOutageMs = 5_000;

/** Runs each job over and over. The function that it returns waits for those under way. */
export function startJobs(plant: Plant, jobs: readonly Job[]): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const outage = outageLog();

  async function run(job: Job, state: JobState): Promise<void> {
    state.runningSince = new Date().toISOString();
    try {
      await job.run(plant, signal);
      Object.assign(state, { succeededAt: new Date().toISOString(), error: null });
      outage.spared(job);
    } catch (error) {
      const text = error instanceof Problem ? english.problem(error).message : errorText(error);
      if (isOutage(error)) outage.hit(job, error);
      else {
        outage.spared(job);
        // A job that runs twice a second would otherwise fill the log with one fault.
        if (text !== state.error) log.error({ err: error, job: job.name }, "A job failed");
      }
      Object.assign(state, { failures: state.failures + 1, error: text });
    }
    Object.assign(state, { runs: state.runs + 1, runningSince: null });
  }

  const loops = jobs.map(async (job) => {
    const state = trackJob(plant, job);
    while (!signal.aborted) {
      await run(job, state);
      const waitMs = outage.holds(job) ? Math.min(job.everyMs, afterOutageMs) : job.everyMs;
      await sleep(waitMs, undefined, { signal }).catch(() => {});
    }
    if (job.runsAtStop) await run(job, state);
  });
  return async () => {
    stopping.abort();
    await Promise.all(loops);
  };
}

interface OutageLog {
  hit(job: Job, error: unknown): void;
  spared(job: Job): void;
  holds(job: Job): boolean;
}

/** Every job meets an outage, and the log gets one line for its start and one for its end. */
function outageLog(): OutageLog {
  const held = new Set<Job>();
  const told = new Set<string>();
  return {
    hit(job, error) {
      const problem = outageProblem(error, "database.lost");
      if (!told.has(problem.code)) logProblem(problem);
      told.add(problem.code);
      held.add(job);
    },
    spared(job) {
      if (!held.delete(job) || held.size > 0) return;
      told.clear();
      log.info(english.text("errors.database.back"));
    },
    holds: (job) => held.has(job),
  };
}

export function logProblem(problem: Problem): void {
  log.warn({ code: problem.code }, english.problem(problem).message);
}
