import { execute, fetch, refuseIfAny, type Constant, type Steps } from "@/lib/engine/steps";
import { changeColumns, changeLots, restampContainers } from "../lots/steps/change";
import lockSignOffs from "./sql/lock-sign-offs.sql";
import planBalances from "./sql/plan-balances.sql";
import planFlows from "./sql/plan-flows.sql";
import planReopening from "./sql/plan-reopening.sql";
import postFlows from "./sql/post-flows.sql";
import recordCorrections from "./sql/record-corrections.sql";
import relink from "./sql/relink.sql";
import reopenSignOffs from "./sql/reopen-sign-offs.sql";
import stockProblems from "./sql/stock-problems.sql";

/** One lot's part in a run. */
export const lineColumns = {
  role: "text",
  lot_id: "uuid",
  slot: "text",
  into_lot_id: "uuid",
  quantity: "numeric",
  unit: "text",
} as const;

export const correctedColumns = {
  ...lineColumns,
  run_id: "uuid",
  old_quantity: "numeric",
  new_name: "text",
} as const;

/** Posts `:changes`, a list of `correctedColumns`, to the ledger, the links and the sign-offs. */
export function postChanges(removedFrom: string | Constant): Steps {
  return [
    fetch("flows", planFlows, {
      run_id: "uuid",
      lot_id: "uuid",
      kind: "text",
      location: "text",
      quantity: "numeric",
      second_quantity: "numeric",
    }),
    fetch("balances", planBalances, {
      lot_id: "uuid",
      name: "text",
      unit: "text",
      parent_id: "uuid",
      available: "numeric",
      quantity: "numeric",
      second_quantity: "numeric",
      is_closed: "boolean",
      reopens: "boolean",
    }),
    refuseIfAny(stockProblems, ["lot.closed", "correction.short"]),
    fetch("reopened", planReopening, changeColumns, { onlyIf: "balances.reopens" }),
    fetch("sign_offs", lockSignOffs, { id: "uuid" }),
    execute(postFlows),
    changeLots("reopened"),
    restampContainers("balances.parent_id"),
    execute(relink),
    execute(recordCorrections, { with: { removed_from: removedFrom } }),
    fetch("asked_again", reopenSignOffs, { id: "uuid" }, { onlyIf: "sign_offs" }),
  ];
}
