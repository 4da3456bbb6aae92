import { defineCommand } from "@/lib/engine/define";
import { fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findFamily, findLots, onListedLots, refColumns, refRow } from "../lots/steps/find";
import { requireOpenLots } from "../lots/steps/open";
import { holdInput, releaseInput } from "./schemas";
import countCovered from "./sql/count-covered.sql";
import countStillHeld from "./sql/count-still-held.sql";
import heldWithParent from "./sql/held-with-parent.sql";
import planRelease from "./sql/plan-release.sql";
import { coveredColumns, liftHolds, placeHolds } from "./steps";

export const holdLots = defineCommand({
  type: "lot.hold",
  right: "lots.hold",
  input: holdInput,
  parameters: { lots: rows(refColumns), reason: "text" },
  bind: ({ lots, reason }) => ({ lots: lots.map(refRow), reason }),
  ...onListedLots,
  steps: [
    findLots("found", "lots"),
    requireOpenLots({ allowsScrap: true }),
    placeHolds("covered", { lots: "found", source: "manual", reason: "reason" }),
    fetchOne("held", countCovered, { lots: "integer" }),
  ],
  output: { lots: "held.lots" },
});

export const releaseLots = defineCommand({
  type: "lot.release",
  right: "lots.release",
  input: releaseInput,
  parameters: { lots: rows(refColumns) },
  bind: ({ lots }) => ({ lots: lots.map(refRow) }),
  ...onListedLots,
  steps: [
    findLots("found", "lots"),
    findFamily,
    fetch("lifted", planRelease, coveredColumns),
    refuseIfAny(heldWithParent, "lot.held-with-parent", { onlyIf: "found.parent_id" }),
    liftHolds("lifted"),
    fetchOne("released", countCovered, { lots: "integer" }, { with: { covered: "lifted" } }),
    fetchOne("still_held", countStillHeld, { lots: "integer" }),
  ],
  output: { lots: "released.lots", stillHeld: "still_held.lots" },
});
