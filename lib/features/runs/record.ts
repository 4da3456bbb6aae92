import { defineCommand } from "@/lib/engine/define";
import { constant, execute, makeIds } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findEquipment } from "../equipment/steps";
import { lotConstraints } from "../lots/steps/arrive";
import { checkDraws } from "../lots/steps/draw";
import { refColumns } from "../lots/steps/find";
import { recordInput } from "./schemas";
import insertRun from "./sql/insert-run.sql";
import {
  checkNotBarred,
  checkOutputs,
  checkStation,
  checkWorked,
  findOperation,
  inputColumns,
  isBulkRun,
  lockingRunLots,
  outputColumns,
  postRun,
  runRows,
} from "./steps";

/** A whole run at once, as a program reports it. It takes none of the equipment's capacity. */
export const recordRun = defineCommand({
  type: "run.record",
  right: "runs.perform",
  input: recordInput,
  parameters: {
    inputs: rows(inputColumns),
    outputs: rows(outputColumns),
    worked_refs: rows(refColumns),
    operation_code: "text",
    operation_version: "integer",
    equipment: "text",
  },
  bind: (input) => ({
    ...runRows(input),
    operation_code: input.operation,
    equipment: input.equipment,
  }),
  locks: (input) => [lockingRunLots(input)],
  bulk: isBulkRun,
  steps: [
    makeIds("run_id"),
    findOperation("operation_code", "operation_version"),
    findEquipment("station", "equipment"),
    checkStation,
    checkDraws("inputs"),
    checkNotBarred,
    checkWorked,
    checkOutputs,
    execute(insertRun, { with: { is_ended: constant(true) } }),
    postRun,
  ],
  constraints: lotConstraints,
  output: { run: "run_id" },
});
