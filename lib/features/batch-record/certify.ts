import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findFamily, findLots, onListedLots, refColumns, refRow } from "../lots/steps/find";
import { certifyInput, obstacleCodes } from "./schemas";
import insertCertifications from "./sql/insert-certifications.sql";
import obstacles from "./sql/obstacles.sql";

export const certifyLots = defineCommand({
  type: "lot.certify",
  right: "lots.certify",
  input: certifyInput,
  parameters: { lots: rows(refColumns) },
  bind: ({ lots }) => ({ lots: lots.map(refRow) }),
  ...onListedLots,
  steps: [
    findLots("found", "lots"),
    findFamily,
    refuseIfAny(obstacles, obstacleCodes, { with: { lot_ids: "found.lot_id" } }),
    execute(insertCertifications, { keepCount: "certified" }),
  ],
  output: { lots: "certified" },
});
