import { defineCommand } from "@/lib/engine/define";
import { fetch, fetchOne } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findEquipment } from "../equipment/steps";
import { changeColumns, changeLots, restampContainers } from "../lots/steps/change";
import { findFamily, findLots, onListedLots, refColumns, refRow } from "../lots/steps/find";
import { requireOpenLots } from "../lots/steps/open";
import { moveInput } from "./schemas";
import countFamily from "./sql/count-family.sql";
import planMove from "./sql/plan-move.sql";

export const moveLots = defineCommand({
  type: "lot.move",
  right: "lots.move",
  input: moveInput,
  parameters: { lots: rows(refColumns), location: "text" },
  bind: ({ lots, location }) => ({ lots: lots.map(refRow), location }),
  ...onListedLots,
  steps: [
    findEquipment("place", "location", "location.unknown"),
    findLots("found", "lots"),
    requireOpenLots({ allowsScrap: true }),
    findFamily,
    fetchOne("counted", countFamily, { lots: "integer" }),
    fetch("moves", planMove, changeColumns),
    changeLots("moves"),
    restampContainers("found.parent_id"),
  ],
  output: { lots: "counted.lots", location: "place.path" },
});
