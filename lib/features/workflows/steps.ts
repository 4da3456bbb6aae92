import type { Statement } from "@/lib/db/statement";
import {
  configured,
  constant,
  execute,
  fetch,
  fetchOne,
  refuseIfAny,
  type Step,
  type StepOptions,
  type Steps,
} from "@/lib/engine/steps";
import findPassing from "./sql/find-passing.sql";
import findStepSql from "./sql/find-step.sql";
import markInUseSql from "./sql/mark-in-use.sql";
import passingProblems from "./sql/passing-problems.sql";
import pathWithoutWorkflow from "./sql/path-without-workflow.sql";
import planEntry from "./sql/plan-entry.sql";
import planPassed from "./sql/plan-passed.sql";
import saveProgressSql from "./sql/save-progress.sql";
import unknownStep from "./sql/unknown-step.sql";

export const runTypes = ["run.record", "run.update", "run.end"];
export const creatingTypes = ["lot.start", "lot.receive"];
export const regroupingTypes = ["lot.split", "lot.merge"];
/** Those that can take a lot out of its container. */
export const freeingTypes = ["lot.disassociate", "lot.move", "lot.ship"];

export const placeColumns = {
  workflow: "text",
  version: "integer",
  step: "text",
  timers: "jsonb",
} as const;

/** From now on, `:in_use.<subject>` is true in production commands. */
export function markInUse(subject: "workflows" | "orders" | "messages"): Step {
  return execute(markInUseSql, { with: { subject: constant(subject) } });
}

/** Keeps `:entry`: the step that two values name, in the workflow's current version. */
export function findStep(workflow: string, step: string | null): Steps {
  const values = { wanted_workflow: workflow, wanted_step: step ?? constant(null), found: "entry" };
  return configured({ onlyIf: workflow, with: values }, [
    fetchOne("entry", findStepSql, { workflow: "text", version: "integer", step: "text" }),
    refuseIfAny(unknownStep, ["workflow.unknown", "workflow.step-unknown"]),
  ]);
}

/**
 * Keeps the rows of `plan` as `:progress` and writes them. A row without `is_change` repeats what
 * is stored, and notes that this command relied on it.
 */
export function saveProgress(plan: Statement, options: StepOptions = {}): Steps {
  return configured({ phase: "execute" }, [
    fetch("progress", plan, { lot_id: "uuid", ...placeColumns, is_change: "boolean" }, options),
    execute(saveProgressSql, { onlyIf: "progress" }),
  ]);
}

/** Puts the new lot whose id is the value `lot` on `:entry`, if there is one. */
export function enterWorkflow(lot: string): Steps {
  return saveProgress(planEntry, { with: { lot }, onlyIf: "entry.step" });
}

/**
 * Takes a run's lots through their step, along the path to `:next_step` if one is named. Lots on no
 * workflow enter the one that the value `enteredWorkflow` names. Keeps `:passing` and `:progress`.
 */
export function passStep(enteredWorkflow: string): Steps {
  return [
    fetch(
      "passing",
      findPassing,
      {
        lot_id: "uuid",
        is_worked: "boolean",
        follower_id: "uuid",
        ...placeColumns,
        operation: "text",
        has_path: "boolean",
        next_step: "text",
        next_timers: "jsonb",
      },
      { with: { entered_workflow: enteredWorkflow }, onlyIf: "in_use.workflows" },
    ),
    refuseIfAny(pathWithoutWorkflow, "workflow.no-lot-for-path", { onlyIf: "next_step" }),
    refuseIfAny(
      passingProblems,
      [
        "workflow.follows-parent",
        "workflow.out-of-order",
        "workflow.not-begun",
        "workflow.no-path",
        "workflow.mixed",
      ],
      { onlyIf: "passing" },
    ),
    saveProgress(planPassed, { onlyIf: "passing" }),
  ];
}
