import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetch, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findEquipment, lockingEquipment } from "../equipment/steps";
import { lotConstraints } from "../lots/steps/arrive";
import { checkDraws } from "../lots/steps/draw";
import { refColumns } from "../lots/steps/find";
import { beginInput, cancelInput, endInput } from "./schemas";
import beginProblems from "./sql/begin-problems.sql";
import closeRun from "./sql/close-run.sql";
import insertRun from "./sql/insert-run.sql";
import misfitInputs from "./sql/misfit-inputs.sql";
import slotProblems from "./sql/slot-problems.sql";
import slottedInputs from "./sql/slotted-inputs.sql";
import slottedOutputs from "./sql/slotted-outputs.sql";
import {
  checkOutputs,
  checkStation,
  checkWorked,
  findOpenRun,
  findOperation,
  inputColumns,
  isBulkRun,
  lockingRunLots,
  outputColumns,
  postRun,
  runLock,
  runRows,
} from "./steps";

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

export const endRun = defineCommand({
  type: "run.end",
  right: "runs.perform",
  input: endInput,
  parameters: {
    run_id: "uuid",
    sent_inputs: rows(inputColumns),
    sent_outputs: rows(outputColumns),
    worked_refs: rows(refColumns),
  },
  bind(input) {
    const { inputs, outputs, worked_refs } = runRows(input);
    return { run_id: input.run, sent_inputs: inputs, sent_outputs: outputs, worked_refs };
  },
  locks: (input) => [{ lock: runLock, keys: [input.run] }, lockingRunLots(input)],
  bulk: isBulkRun,
  steps: [
    findOpenRun,
    findOperation("run.operation", "run.version"),
    findEquipment("station", "run.equipment"),
    refuseIfAny(slotProblems, ["slot.unknown", "slot.missing", "slot.quantity"]),
    fetch("inputs", slottedInputs, inputColumns),
    fetch("outputs", slottedOutputs, outputColumns),
    checkDraws("inputs"),
    refuseIfAny(misfitInputs, ["slot.wrong-material", "slot.wrong-location"]),
    checkWorked,
    checkOutputs,
    execute(closeRun, { with: { status: constant("ended") } }),
    postRun,
  ],
  constraints: lotConstraints,
  output: { run: "run_id", operation: "operation.name" },
});

/** For a run that was begun by mistake. It has moved no stock, so there is nothing to undo. */
export const cancelRun = defineCommand({
  type: "run.cancel",
  right: "runs.perform",
  input: cancelInput,
  parameters: { run_id: "uuid" },
  bind: ({ run }) => ({ run_id: run }),
  locks: ({ run }) => [{ lock: runLock, keys: [run] }],
  steps: [findOpenRun, execute(closeRun, { with: { status: constant("cancelled") } })],
  output: { run: "run_id" },
});
