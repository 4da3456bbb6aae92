import type { Statement } from "@/lib/db/statement";
import type { Columns } from "./values";

export const phases = [
  "prepare",
  "validate",
  "execute",
  "signatures",
  "messages",
  "timers",
] as const;
export type Phase = (typeof phases)[number];

/** A constant given to a step, where a plain string would name one of the command's values. */
export interface Constant {
  constant: string | number | boolean | null;
}

export function constant(value: Constant["constant"]): Constant {
  return { constant: value };
}

export interface StepOptions {
  /** The step's own parameters. Any other placeholder comes from the command. */
  with?: Record<string, string | Constant>;
  /**
   * Skips the step unless this value is true or, if no boolean, not null. A list must have a row,
   * and a list's column must have such a value.
   */
  onlyIf?: string;
  phase?: Phase;
}

/** A whole number, or the name of a value that holds one. */
export type Count = number | string;

export type Step = StepOptions &
  (
    | { kind: "make ids"; keep: string; count: Count | undefined }
    | { kind: "make a sequence"; keep: string; start: Count; end: Count; step: Count }
    | { kind: "refuse if any"; statement: Statement; codes: string[] }
    | { kind: "fetch"; keep: string; statement: Statement; columns: Columns; single: boolean }
    | { kind: "execute"; statement: Statement; keepCount?: string }
  );

/** Shared steps come as lists, which a definition includes as they are. */
export type Steps = readonly (Step | Steps)[];

/**
 * Keeps one id, or with `count` (a number, or a list to match in length) rows of `id`. They derive
 * from the command's id, so a command that is sent again after a restore makes the same ones.
 */
export function makeIds(keep: string, count?: Count, options: StepOptions = {}): Step {
  return { kind: "make ids", keep, count, ...options };
}

/** Keeps rows of `value`, from `start` to `end` inclusive. */
export function makeSequence(
  keep: string,
  range: { start: Count; end: Count; step?: Count },
  options: StepOptions = {},
): Step {
  return { kind: "make a sequence", keep, step: 1, ...range, ...options };
}

/**
 * Refuses the command if the query gives rows, which fill the message `errors.<code>`. With several
 * codes, each row names its own in a `code` column, and the first code listed that has rows wins.
 */
export function refuseIfAny(
  statement: Statement,
  code: string | string[],
  options: StepOptions = {},
): Step {
  return { kind: "refuse if any", statement, codes: [code].flat(), ...options };
}

/** Keeps a query's rows. Later steps read `:keep` as a table, or `:keep.column` as an array. */
export function fetch(
  keep: string,
  statement: Statement,
  columns: Columns,
  options: StepOptions = {},
): Step {
  return { kind: "fetch", keep, statement, columns, single: false, ...options };
}

/** Keeps a query's first row, or nulls. Later steps read `:keep.column` as a single value. */
export function fetchOne(
  keep: string,
  statement: Statement,
  columns: Columns,
  options: StepOptions = {},
): Step {
  return { kind: "fetch", keep, statement, columns, single: true, ...options };
}

/** Runs an insert, update or delete. `keepCount` keeps the number of rows that it wrote. */
export function execute(
  statement: Statement,
  options: StepOptions & { keepCount?: string } = {},
): Step {
  return { kind: "execute", statement, ...options };
}

export function flatten(steps: Steps): Step[] {
  return steps.flatMap((step) => ("kind" in step ? [step] : flatten(step)));
}

/** Applies options to shared steps, such as a condition for a whole group. */
export function configured(options: StepOptions, steps: Steps): Step[] {
  return flatten(steps).map((step) => ({
    ...options,
    ...step,
    with: { ...options.with, ...step.with },
  }));
}

export type PhasedStep = Step & { phase: Phase };

const earliestPhase: Record<Step["kind"], Phase> = {
  "make ids": "prepare",
  "make a sequence": "prepare",
  fetch: "prepare",
  "refuse if any": "validate",
  execute: "execute",
};

/**
 * A step without a phase of its own takes the earliest that its kind allows and that keeps it after
 * the steps written before it.
 */
export function withPhases(steps: Steps, from: Phase = "prepare"): PhasedStep[] {
  let reached = phases.indexOf(from);
  return flatten(steps).map((step) => {
    if (step.phase) return { ...step, phase: step.phase };
    reached = Math.max(reached, phases.indexOf(earliestPhase[step.kind]));
    return { ...step, phase: phases[reached] ?? from };
  });
}

export function stepName(step: Step): string {
  return "statement" in step ? step.statement.name : `${step.kind} (${step.keep})`;
}
