import type { Lock, LockClaim } from "@/lib/engine/define";
import { execute, fetch, fetchOne, refuseIfAny, type Step, type Steps } from "@/lib/engine/steps";
import type { Values } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import type { LotRef } from "../lots/schemas";
import { arrivalColumns, checkArrivals, postArrivals } from "../lots/steps/arrive";
import { drawLineColumns, postDraws } from "../lots/steps/draw";
import { findLots, lockingLots, refRow, type refColumns } from "../lots/steps/find";
import barredInputs from "./sql/barred-inputs.sql";
import findOperationSql from "./sql/find-operation.sql";
import findRun from "./sql/find-run.sql";
import linkRun from "./sql/link-run.sql";
import linkWorked from "./sql/link-worked.sql";
import lockRuns from "./sql/lock-runs.sql";
import outputArrivals from "./sql/output-arrivals.sql";
import runNotOpen from "./sql/run-not-open.sql";
import workedProblems from "./sql/worked-problems.sql";
import wrongEquipment from "./sql/wrong-equipment.sql";

export const runLock: Lock = { statement: lockRuns, rank: 30 };

export const inputColumns = { ...drawLineColumns, slot: "text", into_position: "integer" } as const;

export const outputColumns = {
  id: "uuid",
  name: "text",
  material: "text",
  quantity: "numeric",
  unit: "text",
  kind: "text",
  slot: "text",
  location: "text",
  expires: "date",
  rework: "boolean",
  is_repeated: "boolean",
} as const;

interface RunLots {
  inputs: { lot: LotRef; into?: string }[];
  outputs: { name: string; rework: boolean }[];
  lots?: LotRef[];
}

export function runRows({ inputs, outputs, lots = [] }: RunLots): {
  worked_refs: Values<typeof refColumns>[];
  inputs: Values<typeof inputColumns>[];
  outputs: Values<typeof outputColumns>[];
} {
  const positions = new Map<string, number>();
  const marked = outputs.map((output, index) => {
    const is_repeated = positions.has(fold(output.name));
    positions.set(fold(output.name), index + 1);
    return { ...output, is_repeated };
  });
  return {
    inputs: inputs.map((input) => ({
      ...input,
      ...refRow(input.lot),
      into_position: input.into === undefined ? null : positions.get(fold(input.into)),
    })),
    outputs: marked,
    worked_refs: lots.map(refRow),
  };
}

export function lockingRunLots({ inputs, outputs, lots = [] }: RunLots): LockClaim {
  const reworked = outputs.filter(({ rework }) => rework).map(({ name }) => name);
  return lockingLots([...inputs.map(({ lot }) => lot), ...reworked, ...lots]);
}

export function isBulkRun({ inputs, outputs, lots = [] }: RunLots): boolean {
  return inputs.length + outputs.length + lots.length > limits.smallSetRows;
}

/** Keeps `:operation`: the version that the values name, or with a null version the current one. */
export function findOperation(code: string, version: string): Step {
  return fetchOne(
    "operation",
    findOperationSql,
    {
      code: "text",
      version: "integer",
      name: "text",
      sign_off_role: "text",
      sign_off_meaning: "text",
    },
    { with: { operation_code: code, operation_version: version }, onlyIf: code },
  );
}

export const checkStation = refuseIfAny(
  wrongEquipment,
  ["equipment.no-runs", "operation.wrong-equipment"],
  { onlyIf: "station.id" },
);

export const findOpenRun: Steps = [
  fetchOne("run", findRun, {
    status: "text",
    operation: "text",
    version: "integer",
    equipment: "text",
    ended_by: "text",
  }),
  refuseIfAny(runNotOpen, ["run.unknown", "run.not-open"]),
];

export const checkNotBarred = refuseIfAny(barredInputs, "run.lot-barred", { onlyIf: "draws" });

export const checkOutputs: Steps = [
  fetch("arrivals", outputArrivals, arrivalColumns),
  checkArrivals,
];

/** Keeps `:worked`, the lots that the run works on without consuming them. */
export const checkWorked: Steps = [
  findLots("worked", "worked_refs"),
  refuseIfAny(workedProblems, ["lot.closed", "lot.on-hold", "lot.empty"], { onlyIf: "worked" }),
];

/** Moves the stock of `:draws` and `:arrived`, and links them through the run `:run_id`. */
export const postRun: Steps = [
  postDraws("consume", "run_id"),
  postArrivals("made", "produce", "run_id"),
  execute(linkRun),
  execute(linkWorked, { onlyIf: "worked" }),
];
