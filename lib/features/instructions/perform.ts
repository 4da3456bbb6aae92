import { defineCommand, type Command, type LockClaim } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { findOpenRun, runLock } from "../runs/steps";
import { entryProblems } from "./judge";
import { readingsOf } from "./readings";
import { abortInput, confirmInput, correctInput, runLimitsInput } from "./schemas";
import type { ConfirmInput, CorrectInput } from "./schemas";
import type { z } from "zod";
import abortCopy from "./sql/abort-copy.sql";
import addLimits from "./sql/add-limits.sql";
import copyProblems from "./sql/copy-problems.sql";
import listProblems from "./sql/entry-problems.sql";
import findCopy from "./sql/find-copy.sql";
import insertEntry from "./sql/insert-entry.sql";
import judgeEntry from "./sql/judge-entry.sql";
import notANumber from "./sql/not-a-number.sql";
import revisionProblems from "./sql/revision-problems.sql";
import saveCopy from "./sql/save-copy.sql";

const copyParameters = {
  run_id: "uuid",
  instruction: "text",
  version: "integer",
  item: "integer",
} as const;
const revisionParameters = { is_correction: "boolean", replaces: "integer" } as const;

/** The same lock as the run's end, so no entry lands after it or after a signature. */
const lockingRun = ({ run }: { run: string }): LockClaim[] => [{ lock: runLock, keys: [run] }];

const findOpenCopy = [
  findOpenRun,
  fetchOne("copy", findCopy, {
    code: "text",
    version: "integer",
    name: "text",
    is_aborted: "boolean",
    limits: "jsonb",
    item: "jsonb",
    revision: "integer",
    entered_by: "text",
  }),
  refuseIfAny(copyProblems, [
    "instruction.not-in-run",
    "instruction.other-version",
    "instruction.aborted",
    "instruction.no-item",
  ]),
];

const checkRevision = refuseIfAny(revisionProblems, [
  "entry.confirmed",
  "entry.not-confirmed",
  "entry.changed",
]);

function entryCommand(type: string, input: z.ZodType<ConfirmInput | CorrectInput>): Command {
  return defineCommand({
    type,
    right: "runs.perform",
    input,
    parameters: {
      ...copyParameters,
      ...revisionParameters,
      readings: "jsonb",
      comment: "text",
      reason: "text",
    },
    bind: (sent) => ({
      ...sent,
      run_id: sent.run,
      is_correction: "reason" in sent,
      readings: Object.fromEntries(
        Object.entries(sent.values).map(([key, value]) => [key, readingsOf(value)]),
      ),
    }),
    locks: lockingRun,
    steps: [
      findOpenCopy,
      checkRevision,
      fetchOne("verdict", judgeEntry, { entered: "jsonb", breaches: "jsonb", problems: "jsonb" }),
      refuseIfAny(listProblems, [...entryProblems]),
      execute(saveCopy),
      execute(insertEntry),
    ],
    output: {
      name: "copy.name",
      item: "item",
      values: "verdict.entered",
      breaches: "verdict.breaches",
    },
  });
}

export const confirmItem = entryCommand("instruction.confirm", confirmInput);
export const correctItem = entryCommand("instruction.correct", correctInput);

export const abortInstruction = defineCommand({
  type: "instruction.abort",
  right: "runs.perform",
  input: abortInput,
  parameters: { ...copyParameters, reason: "text" },
  bind: (input) => ({ ...input, run_id: input.run }),
  locks: lockingRun,
  steps: [findOpenCopy, execute(saveCopy), execute(abortCopy)],
  output: { name: "copy.name" },
});

/** Only before the item is confirmed, so that a breach cannot be made to fit afterwards. */
export const setRunLimits = defineCommand({
  type: "instruction.set-limits",
  right: "instructions.set-limits",
  input: runLimitsInput,
  parameters: { ...copyParameters, ...revisionParameters, bounds: "jsonb" },
  bind: ({ run, instruction, version, ...bounds }) => ({
    run_id: run,
    instruction,
    version,
    item: bounds.item,
    is_correction: false,
    bounds,
  }),
  locks: lockingRun,
  steps: [
    findOpenCopy,
    checkRevision,
    refuseIfAny(notANumber, "entry.not-a-number"),
    execute(saveCopy),
    execute(addLimits),
  ],
  output: { name: "copy.name", item: "item" },
});
