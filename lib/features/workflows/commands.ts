import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { findLots, lockingLots, refColumns, refRow } from "../lots/steps/find";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { linkedSteps, placeInput, workflowInput } from "./schemas";
import insertWorkflow from "./sql/insert-workflow.sql";
import placeProblems from "./sql/place-problems.sql";
import planPlaced from "./sql/plan-placed.sql";
import readWorkflow from "./sql/read-workflow.sql";
import retireWorkflow from "./sql/retire-workflow.sql";
import unknownOperations from "./sql/unknown-operations.sql";
import { findStep, markInUse, saveProgress } from "./steps";

export const defineWorkflow = defineCommand({
  type: "workflow.define",
  right: "plant.define",
  input: workflowInput,
  parameters: {
    code: "text",
    name: "text",
    steps: rows({ name: "text", operation: "text", next: "text", paths: "jsonb" }),
    timers: "jsonb",
    version: "integer",
  },
  bind: (input) => ({ ...input, steps: linkedSteps(input.steps) }),
  locks: () => editing("workflow"),
  steps: [
    guardVersion(readWorkflow, "code"),
    refuseIfAny(unknownOperations, "operation.unknown"),
    execute(retireWorkflow),
    execute(insertWorkflow),
    markInUse("workflows"),
    auditChange(readWorkflow, "workflow", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});

/** A supervisor's way round the order of steps, and onto a workflow's newest version. */
export const placeLots = defineCommand({
  type: "workflow.place",
  right: "workflows.place",
  input: placeInput,
  parameters: { refs: rows(refColumns), workflow: "text", step: "text" },
  bind: ({ lots, workflow, step }) => ({ refs: lots.map(refRow), workflow, step }),
  locks: ({ lots }) => [lockingLots(lots)],
  bulk: ({ lots }) => lots.length > limits.smallSetRows,
  steps: [
    findLots("found", "refs"),
    findStep("workflow", "step"),
    refuseIfAny(placeProblems, ["lot.closed", "workflow.follows-parent"]),
    saveProgress(planPlaced),
  ],
  output: { workflow: "entry.workflow", version: "entry.version", step: "entry.step" },
});
