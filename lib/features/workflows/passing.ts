import { secondMs } from "@/lib/kernel/dates";
import type { Progress, RunningTimer, Workflow } from "./replica";

export type Place = Omit<Progress, "lotId" | "name">;

export function firstStep({ code, version, steps }: Workflow, order: string): Place[] {
  return steps.slice(0, 1).map(({ name, operation }) => ({
    workflow: code,
    version,
    step: name,
    operation,
    timers: [],
    order,
  }));
}

/** Where lots that share a step stand once they have passed it as one. Null at the end. */
export function passed(
  workflow: Workflow,
  from: Place[],
  path: string | undefined,
  time: string,
): Place | null {
  const [place] = from;
  const step = workflow.steps.find(({ name }) => name === place?.step);
  const next = workflow.steps.find(({ name }) => name === (path ?? step?.next));
  if (!place || !next) return null;

  const after = (seconds: number | undefined): string | null =>
    seconds === undefined ? null : new Date(Date.parse(time) + seconds * secondMs).toISOString();
  const started = workflow.timers
    .filter(({ start }) => start === place.step)
    .map(({ name, stop, whenLate, minSeconds, maxSeconds }) => ({
      name,
      stop,
      whenLate,
      earliest: after(minSeconds),
      latest: after(maxSeconds),
    }));
  const running = from
    .flatMap(({ timers }) => timers)
    .filter(({ name, stop }) => stop !== place.step && !started.some((each) => each.name === name));
  const timers = [...strictest(running), ...started];
  return { ...place, step: next.name, operation: next.operation, timers };
}

function strictest(timers: RunningTimer[]): RunningTimer[] {
  const byName = new Map<string, RunningTimer>();
  for (const timer of timers) {
    const other = byName.get(timer.name) ?? timer;
    byName.set(timer.name, {
      ...timer,
      earliest: inOrder(timer.earliest, other.earliest).at(-1) ?? null,
      latest: inOrder(timer.latest, other.latest).at(0) ?? null,
    });
  }
  return [...byName.values()];
}

function inOrder(...times: (string | null)[]): string[] {
  return times.filter((time) => time !== null).toSorted((a, b) => Date.parse(a) - Date.parse(b));
}
