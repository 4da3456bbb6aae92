import type { z } from "zod";
import { defineCommand, type Lock } from "@/lib/engine/define";
import {
  constant,
  execute,
  fetch,
  fetchOne,
  makeIds,
  refuseIfAny,
  type Steps,
} from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import type { Statement } from "@/lib/db/statement";
import { coveredColumns, liftHolds, placeHolds } from "../holds/steps";
import { findLots, lockingLots, refColumns, refRow } from "../lots/steps/find";
import { closeInput, recallInput } from "./schemas";
import describeRecall from "./sql/describe-recall.sql";
import closeRecallSql from "./sql/close-recall.sql";
import closingProblems from "./sql/closing-problems.sql";
import countLots from "./sql/count-lots.sql";
import findReach from "./sql/find-reach.sql";
import findRecall from "./sql/find-recall.sql";
import findRoots from "./sql/find-roots.sql";
import firstRecalled from "./sql/first-recalled.sql";
import insertRecall from "./sql/insert-recall.sql";
import lockHeld from "./sql/lock-held.sql";
import lockNumbers from "./sql/lock-numbers.sql";
import lockReach from "./sql/lock-reach.sql";
import openHolds from "./sql/open-holds.sql";
import planRecall from "./sql/plan-recall.sql";
import remainingStock from "./sql/remaining-stock.sql";
import scopeProblems from "./sql/scope-problems.sql";
import { caughtColumns, claim, gateAlone, holdCaught } from "./standing-hold";

export const numberLock: Lock = { statement: lockNumbers, rank: 3 };

const lotList = { lot_id: "uuid" } as const;

const recording = {
  input: recallInput,
  parameters: {
    lots: rows(refColumns),
    supplier: "text",
    material: "text",
    equipment: "text",
    period_from: "timestamptz",
    period_to: "timestamptz",
    reason: "text",
    started_at: "timestamptz",
  } as const,
  bind: ({ lots = [], from, to, startedAt, ...rest }: z.output<typeof recallInput>) => ({
    ...rest,
    lots: lots.map(refRow),
    period_from: from,
    period_to: to,
    started_at: startedAt,
  }),
  bulk: () => true,
  changes: "audit.changes",
  output: {
    recall: "recall.number",
    lots: "recall.lots",
    customers: "recall.customers",
    share: "recall.share",
    seconds: "recall.seconds",
  },
};

function recordRecall(reach: Statement, { isMock }: { isMock: boolean }): Steps {
  return [
    makeIds("recall_id"),
    findLots("found", "lots"),
    fetch("roots", findRoots, lotList),
    refuseIfAny(scopeProblems, ["recall.no-equipment", "recall.starts-later", "recall.nothing"]),
    fetch("reached", reach, lotList),
    fetchOne("recall", planRecall, {
      number: "integer",
      summary: "jsonb",
      lots: "integer",
      customers: "integer",
      share: "text",
      seconds: "bigint",
    }),
    fetchOne(
      "audit",
      describeRecall,
      { changes: "jsonb" },
      { with: { is_mock: constant(isMock) } },
    ),
    execute(insertRecall, { with: { is_mock: constant(isMock) } }),
  ];
}

export const mockRecall = defineCommand({
  type: "recall.mock",
  right: "recall.mock",
  ...recording,
  locks: ({ lots = [] }) => [claim(numberLock), lockingLots(lots)],
  steps: recordRecall(findReach, { isMock: true }),
});

export const openRecall = defineCommand({
  type: "recall.open",
  right: "recall.manage",
  ...recording,
  locks: ({ lots = [] }) => [claim(gateAlone), claim(numberLock), lockingLots(lots)],
  steps: [
    recordRecall(lockReach, { isMock: false }),
    fetch("caught", firstRecalled, caughtColumns),
    holdCaught,
    fetchOne("held", countLots, { lots: "integer" }, { with: { lots: "recall_holds" } }),
  ],
  output: { ...recording.output, held: "held.lots" },
});

/** Stock that is left stays under an ordinary hold, unless the signer frees it. */
export const closeRecall = defineCommand({
  type: "recall.close",
  right: "recall.manage",
  input: closeInput,
  parameters: { number: "integer", reason: "text", keeps_held: "boolean" },
  bind: ({ recall, reason, remainingStock }) => ({
    number: recall,
    reason,
    keeps_held: remainingStock === "hold",
  }),
  locks: () => [claim(gateAlone)],
  bulk: () => true,
  steps: [
    fetchOne("recall", findRecall, {
      id: "uuid",
      is_mock: "boolean",
      closed_seq: "bigint",
      reason: "text",
    }),
    refuseIfAny(closingProblems, ["recall.unknown", "recall.not-open"]),
    fetchOne("locks", lockHeld, { locked: "boolean" }),
    fetch("lifted", openHolds, coveredColumns),
    fetch("remaining", remainingStock, lotList),
    liftHolds("lifted"),
    placeHolds("kept", { lots: "remaining", source: "manual", reason: "recall.reason" }),
    execute(closeRecallSql),
    fetchOne("held", countLots, { lots: "integer" }, { with: { lots: "remaining" } }),
  ],
  output: { recall: "number", stillHeld: "held.lots" },
});
