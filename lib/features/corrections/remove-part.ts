import { defineCommand } from "@/lib/engine/define";
import { fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findLots, firstLot, lockingLots, refColumns, refRow } from "../lots/steps/find";
import { removePartInput } from "./schemas";
import planRemoval from "./sql/plan-removal.sql";
import removalProblems from "./sql/removal-problems.sql";
import sumUpRemoval from "./sql/sum-up-removal.sql";
import { correctedColumns, postChanges } from "./steps";

/** The part goes back into the lot that it came from, and out of the unit's trace. */
export const removePart = defineCommand({
  type: "lot.remove-part",
  right: "lots.remove-part",
  input: removePartInput,
  parameters: { unit_ref: rows(refColumns), part_ref: rows(refColumns) },
  bind: ({ lot, part }) => ({ unit_ref: [refRow(lot)], part_ref: [refRow(part)] }),
  locks: ({ lot, part }) => [lockingLots([lot, part])],
  steps: [
    findLots("named_unit", "unit_ref"),
    findLots("named_part", "part_ref"),
    firstLot("unit", "named_unit"),
    firstLot("part", "named_part"),
    fetch("changes", planRemoval, correctedColumns),
    refuseIfAny(removalProblems, ["lot.closed", "part.not-inside", "part.unit-left"]),
    fetchOne("removed", sumUpRemoval, { quantity: "numeric", unit: "text" }),
    postChanges("unit.lot_id"),
  ],
  output: {
    name: "unit.name",
    part: "part.name",
    quantity: "removed.quantity",
    unit: "removed.unit",
  },
});
