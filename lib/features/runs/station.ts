import { defineCommand } from "@/lib/engine/define";
import { constant, execute, refuseIfAny } from "@/lib/engine/steps";
import { findEquipment, lockingEquipment } from "../equipment/steps";
import { lotConstraints } from "../lots/steps/arrive";
import { numberingConstraints } from "../numbering/constraints";
import { bindSave, isBulkSave, saveLocks, saveParameters } from "./save-rows";
import { saveRun } from "./save-steps";
import { beginInput, cancelInput, endInput, updateInput } from "./schemas";
import beginProblems from "./sql/begin-problems.sql";
import closeRun from "./sql/close-run.sql";
import hasUses from "./sql/has-uses.sql";
import insertRun from "./sql/insert-run.sql";
import { checkStation, findOpenRun, findOperation, runLock } from "./steps";

export const beginRun = defineCommand({
  type: "run.begin",
  right: "runs.perform",
  input: beginInput,
  parameters: {
    run_id: "uuid",
    operation_code: "text",
    operation_version: "integer",
    equipment: "text",
  },
  bind: ({ run, operation, version, equipment }) => ({
    run_id: run,
    operation_code: operation,
    operation_version: version,
    equipment,
  }),
  locks: ({ equipment }) => [lockingEquipment([equipment])],
  steps: [
    findOperation("operation_code", "operation_version"),
    findEquipment("station", "equipment"),
    checkStation,
    refuseIfAny(beginProblems, ["operation.unknown", "equipment.busy"]),
    execute(insertRun, { with: { is_ended: constant(false) } }),
  ],
  constraints: { activities_pkey: "run.id-taken", runs_pkey: "run.id-taken" },
  output: { run: "run_id", operation: "operation.name", version: "operation.version" },
});

const savingRun = {
  right: "runs.perform",
  parameters: saveParameters,
  locks: saveLocks,
  bulk: isBulkSave,
  constraints: { ...lotConstraints, ...numberingConstraints },
  output: { run: "run_id", operation: "operation.name" },
};

/** Posts what has changed so far, and leaves the run open. */
export const updateRun = defineCommand({
  ...savingRun,
  type: "run.update",
  input: updateInput,
  bind: bindSave,
  steps: saveRun({ isEnd: false }),
});

export const endRun = defineCommand({
  ...savingRun,
  type: "run.end",
  input: endInput,
  bind: bindSave,
  steps: [saveRun({ isEnd: true }), execute(closeRun, { with: { status: constant("ended") } })],
});

/** For a run that was begun by mistake. What it has posted must be taken back first. */
export const cancelRun = defineCommand({
  type: "run.cancel",
  right: "runs.perform",
  input: cancelInput,
  parameters: { run_id: "uuid" },
  bind: ({ run }) => ({ run_id: run }),
  locks: ({ run }) => [{ lock: runLock, keys: [run] }],
  steps: [
    findOpenRun,
    refuseIfAny(hasUses, "run.has-lots"),
    execute(closeRun, { with: { status: constant("cancelled") } }),
  ],
  output: { run: "run_id" },
});
