import { defineCommand } from "@/lib/engine/define";
import { defineExtension } from "@/lib/engine/extension";
import { constant, execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { lotConstraints } from "../lots/steps/arrive";
import { findLots, lockingLots, refColumns, refRow } from "../lots/steps/find";
import { runLock } from "../runs/steps";
import { correctInput } from "./schemas";
import changedLines from "./sql/changed-lines.sql";
import correctedRun from "./sql/corrected-run.sql";
import countChanges from "./sql/count-changes.sql";
import findRun from "./sql/find-run.sql";
import lineProblems from "./sql/line-problems.sql";
import matchLines from "./sql/match-lines.sql";
import noChanges from "./sql/no-changes.sql";
import readLines from "./sql/read-lines.sql";
import recalculate from "./sql/recalculate.sql";
import recountOrders from "./sql/recount-orders.sql";
import renameSerials from "./sql/rename-serials.sql";
import runProblems from "./sql/run-problems.sql";
import slotProblems from "./sql/slot-problems.sql";
import { correctedColumns, lineColumns, postChanges } from "./steps";

export const correctRun = defineCommand({
  type: "run.correct",
  right: "runs.correct",
  input: correctInput,
  parameters: {
    run_id: "uuid",
    sent: rows({
      ...refColumns,
      role: "text",
      slot: "text",
      into_name: "text",
      quantity: "numeric",
      new_name: "text",
    }),
  },
  bind: ({ run, inputs, outputs }) => ({
    run_id: run,
    sent: [
      ...inputs.map(({ lot, into, ...line }) => ({
        ...line,
        ...refRow(lot),
        role: "input",
        into_name: into,
      })),
      ...outputs.map(({ lot, name, ...line }) => ({
        ...line,
        ...refRow(lot),
        role: "output",
        new_name: name,
      })),
    ],
  }),
  locks: ({ run, inputs, outputs }) => [
    { lock: runLock, keys: [run] },
    lockingLots([...inputs, ...outputs].map(({ lot }) => lot)),
  ],
  // The run's size is unknown until it has looked.
  bulk: () => true,
  steps: [
    fetchOne("run", findRun, { status: "text", operation: "text", version: "integer" }),
    refuseIfAny(runProblems, ["run.not-found", "correction.not-ended"]),
    findLots("found", "sent"),
    fetch("recorded", readLines, lineColumns),
    fetch("matched", matchLines, {
      line: "integer",
      lot_id: "uuid",
      name: "text",
      slot: "text",
      into_lot_id: "uuid",
      into_name: "text",
      quantity: "numeric",
      unit: "text",
      new_name: "text",
      problem: "text",
    }),
    refuseIfAny(lineProblems, [
      "lot.is-container",
      "lot.no-stock",
      "correction.not-an-output",
      "correction.own-output",
      "correction.unknown-into",
      "correction.no-slot",
      "correction.ambiguous",
      "correction.repeated",
      "correction.not-a-serial",
      "correction.serial-quantity",
    ]),
    fetch("lines", recalculate, correctedColumns),
    refuseIfAny(slotProblems, ["correction.linked", "correction.unbalanced"], {
      onlyIf: "recorded.slot",
    }),
    fetch("changes", changedLines, correctedColumns),
    refuseIfAny(noChanges, "correction.no-change"),
    fetchOne("counted", countChanges, { lines: "integer" }),
    postChanges(constant(null)),
    execute(renameSerials, { onlyIf: "changes.new_name" }),
    execute(recountOrders),
  ],
  constraints: lotConstraints,
  output: { corrected: "run_id", lines: "counted.lines" },
});

export const keepCorrectedRuns = defineExtension({
  types: ["command.reverse"],
  steps: [refuseIfAny(correctedRun, "correction.stands", { onlyIf: "reversed.activity_id" })],
});
