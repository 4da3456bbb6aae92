import type { Plant } from "./plant";

/** How a background job is doing on this server. */
export interface JobState {
  name: string;
  everyMs: number;
  runs: number;
  failures: number;
  runningSince: string | null;
  succeededAt: string | null;
  /** Why the latest run failed, if it did. */
  error: string | null;
}

const states = new WeakMap<Plant["database"], JobState[]>();

/** Empty in a process that runs no jobs. */
export function jobStates({ database }: Pick<Plant, "database">): JobState[] {
  return (states.get(database) ?? []).map((state) => ({ ...state }));
}

/** Gives the state for the job's runner to keep up to date. */
export function trackJob(
  { database }: Pick<Plant, "database">,
  { name, everyMs }: Pick<JobState, "name" | "everyMs">,
): JobState {
  const unrun = { runs: 0, failures: 0, runningSince: null, succeededAt: null, error: null };
  const state = { name, everyMs, ...unrun };
  const others = (states.get(database) ?? []).filter((other) => other.name !== name);
  states.set(database, [...others, state]);
  return state;
}
