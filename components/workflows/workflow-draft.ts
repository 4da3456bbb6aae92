import type { Workflow } from "@/lib/features/workflows/replica";
import type { WorkflowStep, WorkflowTimer } from "@/lib/features/workflows/schemas";

/** While they are edited, steps refer to each other by key, so renaming one breaks no path. */
export interface StepDraft extends Omit<WorkflowStep, "next"> {
  key: string;
  /** A key, `finish`, or empty for the next in the list. */
  next: string;
}

export interface TimerDraft extends Omit<WorkflowTimer, "minSeconds" | "maxSeconds"> {
  minMinutes: string;
  maxMinutes: string;
}

export const finish = "finish";
const keyOf = (name: string): string => `step ${name}`;
const minutesOf = (seconds?: number): string => (seconds === undefined ? "" : String(seconds / 60));
const secondsOf = (minutes: string): number | undefined =>
  Math.round(Number(minutes) * 60) || undefined;

export function blankStep(): StepDraft {
  return { key: crypto.randomUUID(), name: "", operation: "", next: "", paths: [] };
}

export function blankTimer(): TimerDraft {
  return { name: "", start: "", stop: "", minMinutes: "", maxMinutes: "", whenLate: "warn" };
}

export function stepDrafts({ steps }: Workflow): StepDraft[] {
  return steps.map((step, index) => {
    const named = step.next === null ? finish : keyOf(step.next);
    return {
      ...step,
      key: keyOf(step.name),
      next: step.next === (steps[index + 1]?.name ?? null) ? "" : named,
      paths: step.paths.map((path) => ({ ...path, to: keyOf(path.to) })),
    };
  });
}

export function timerDrafts({ timers }: Workflow): TimerDraft[] {
  return timers.map(({ minSeconds, maxSeconds, ...timer }) => ({
    ...timer,
    start: keyOf(timer.start),
    stop: keyOf(timer.stop),
    minMinutes: minutesOf(minSeconds),
    maxMinutes: minutesOf(maxSeconds),
  }));
}

export function definitionOf(steps: StepDraft[], timers: TimerDraft[]): object {
  const nameOf = (key: string): string | undefined => steps.find((step) => step.key === key)?.name;
  return {
    steps: steps.map(({ name, operation, next, paths }) => ({
      name,
      operation,
      next: next === finish ? null : nameOf(next),
      paths: paths.map((path) => ({ ...path, to: nameOf(path.to) })),
    })),
    timers: timers.map(({ minMinutes, maxMinutes, ...timer }) => ({
      ...timer,
      start: nameOf(timer.start),
      stop: nameOf(timer.stop),
      minSeconds: secondsOf(minMinutes),
      maxSeconds: secondsOf(maxMinutes),
    })),
  };
}
