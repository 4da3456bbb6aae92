import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { fold, nameSchema, textSchema } from "@/lib/kernel/names";
import { lotListSchema, lotRefSchema } from "../lots/schemas";
import { versionSchema } from "../master-data/schemas";

export const pathKinds = ["alternative", "rework"] as const;
export const lateActions = ["warn", "hold"] as const;

/** The length is checked first, so a huge list is refused at once. */
export function shortList<Item extends z.ZodType>(
  item: Item,
  minimum = 0,
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  const most = limits.stepsPerWorkflow;
  const sized = z
    .array(z.unknown())
    .min(minimum, "must not be empty")
    .max(most, `has more than the limit of ${most} entries`);
  return sized.pipe(z.array(item)) as z.ZodType<z.output<Item>[], z.input<Item>[]>;
}

const stepSchema = z.strictObject({
  name: nameSchema,
  operation: nameSchema,
  /** Left out, it is the next in the list. Null ends the workflow. */
  next: nameSchema.nullish(),
  paths: shortList(z.strictObject({ to: nameSchema, kind: z.enum(pathKinds) })).default([]),
});
export type WorkflowStep = Required<z.output<typeof stepSchema>>;

const secondsSchema = z.int32().min(1).optional();

const timerSchema = z.strictObject({
  name: nameSchema,
  start: nameSchema,
  stop: nameSchema,
  minSeconds: secondsSchema,
  maxSeconds: secondsSchema,
  whenLate: z.enum(lateActions).default("warn"),
});
export type WorkflowTimer = z.output<typeof timerSchema>;

/** Fills in where each step leads by default. */
export function linkedSteps(steps: z.output<typeof stepSchema>[]): WorkflowStep[] {
  return steps.map((step, index) => ({
    ...step,
    next: step.next === undefined ? (steps[index + 1]?.name ?? null) : step.next,
  }));
}

export const workflowInput = z
  .strictObject({
    code: nameSchema,
    name: nameSchema,
    steps: shortList(stepSchema, 1),
    timers: shortList(timerSchema).default([]),
    version: versionSchema,
  })
  .superRefine(
    (workflow, context) => {
      const steps = linkedSteps(workflow.steps);
      const report = (list: string, index: number, message: string | undefined): void => {
        if (message) context.addIssue({ code: "custom", path: [list, index], message });
      };
      steps.forEach((step, index) => report("steps", index, stepProblem(step, steps)));
      workflow.timers.forEach((timer, index) =>
        report("timers", index, timerProblem(timer, workflow.timers, steps)),
      );
    },
    { when: ({ issues }) => issues.length === 0 },
  );

function stepProblem(step: WorkflowStep, steps: WorkflowStep[]): string | undefined {
  if (isRepeated(step, steps)) return `two steps are named ${step.name}`;
  const missing = missingStep(exitsOf(step), steps);
  if (missing) return `there is no step ${missing} for ${step.name} to lead to`;
  const byDefault = reachedFrom(step.name, steps, ({ next }) => (next === null ? [] : [next]));
  if (byDefault.has(step.name)) return `${step.name} leads round in a circle, and never to the end`;
  return undefined;
}

function timerProblem(
  timer: WorkflowTimer,
  timers: WorkflowTimer[],
  steps: WorkflowStep[],
): string | undefined {
  const { name, start, stop, minSeconds, maxSeconds } = timer;
  if (isRepeated(timer, timers)) return `two timers are named ${name}`;
  const missing = missingStep([start, stop], steps);
  if (missing) return `there is no step ${missing} for the timer ${name}`;
  if (!reachedFrom(start, steps, exitsOf).has(stop))
    return `no path leads from ${start} to ${stop}`;
  if ((minSeconds ?? maxSeconds) === undefined) return `${name} needs a minimum or a maximum`;
  if ((minSeconds ?? 0) > (maxSeconds ?? Infinity))
    return `the minimum of ${name} is above its maximum`;
  return undefined;
}

function isRepeated(item: { name: string }, all: { name: string }[]): boolean {
  return all.find(({ name }) => fold(name) === fold(item.name)) !== item;
}

function missingStep(names: string[], steps: WorkflowStep[]): string | undefined {
  const known = new Set(steps.map(({ name }) => name));
  return names.find((name) => !known.has(name));
}

function exitsOf({ next, paths }: WorkflowStep): string[] {
  return [...(next === null ? [] : [next]), ...paths.map(({ to }) => to)];
}

function reachedFrom(
  start: string,
  steps: WorkflowStep[],
  exits: (step: WorkflowStep) => string[],
): Set<string> {
  const exitsByName = new Map(steps.map((step) => [step.name, exits(step)]));
  const reached = new Set(exitsByName.get(start));
  for (const name of reached) exitsByName.get(name)?.forEach((next) => reached.add(next));
  return reached;
}

export const placeInput = z
  .strictObject({
    lots: lotListSchema(lotRefSchema),
    /** Null takes the lots off their workflow. */
    workflow: nameSchema.nullable(),
    step: nameSchema.optional(),
    reason: textSchema,
  })
  .refine(({ workflow, step }) => workflow !== null || step === undefined, {
    path: ["step"],
    message: "needs a workflow",
  });
