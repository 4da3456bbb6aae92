import { defineCommand } from "@/lib/engine/define";
import { execute } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { restampContainers } from "../lots/steps/change";
import { findFamily, findLots, onListedLots, refColumns, refRow } from "../lots/steps/find";
import { requireOpenLots } from "../lots/steps/open";
import { terminateInput } from "./schemas";
import terminateLotsSql from "./sql/terminate-lots.sql";

export const terminateLots = defineCommand({
  type: "lot.terminate",
  right: "lots.terminate",
  input: terminateInput,
  parameters: { lots: rows(refColumns) },
  bind: ({ lots }) => ({ lots: lots.map(refRow) }),
  ...onListedLots,
  steps: [
    findLots("found", "lots"),
    requireOpenLots({ allowsScrap: true }),
    findFamily,
    execute(terminateLotsSql, { keepCount: "terminated" }),
    restampContainers("found.parent_id"),
  ],
  output: { lots: "terminated" },
});
