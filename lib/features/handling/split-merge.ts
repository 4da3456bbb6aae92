import { defineCommand } from "@/lib/engine/define";
import {
  configured,
  constant,
  execute,
  fetch,
  fetchOne,
  makeIds,
  refuseIfAny,
  type Steps,
} from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { findEquipment } from "../equipment/steps";
import { inheritHolds } from "../holds/steps";
import { lotConstraints } from "../lots/steps/arrive";
import { checkDraws, drawLineColumns, postDraws } from "../lots/steps/draw";
import {
  findLots,
  firstLot,
  lockingLots,
  onListedLots,
  refColumns,
  refRow,
} from "../lots/steps/find";
import { checkNames, freeNames } from "../lots/steps/names";
import { mergeInput, splitInput } from "./schemas";
import countMade from "./sql/count-made.sql";
import insertMade from "./sql/insert-made.sql";
import linkMade from "./sql/link-made.sql";
import mergedLot from "./sql/merged-lot.sql";
import mixedMaterials from "./sql/mixed-materials.sql";
import notAContainer from "./sql/not-a-container.sql";
import partLines from "./sql/part-lines.sql";
import planMerged from "./sql/plan-merged.sql";
import planParts from "./sql/plan-parts.sql";

const madeColumns = {
  lot_id: "uuid",
  name: "text",
  material: "text",
  supplier: "text",
  quantity: "numeric",
  unit: "text",
  second_quantity: "numeric",
  second_unit: "text",
  status: "text",
  location: "text",
  expires: "date",
  level: "text",
} as const;

/** Moves the stock of `:draws` into the new lots `:made`, and links them through an activity. */
function postMade(kind: "split" | "merge"): Steps {
  return configured({ with: { kind: constant(kind) } }, [
    makeIds("activity_id"),
    checkNames("made.name"),
    postDraws(kind, "activity_id"),
    freeNames(),
    execute(insertMade),
    execute(linkMade),
  ]);
}

export const splitLot = defineCommand({
  type: "lot.split",
  right: "lots.split",
  input: splitInput,
  parameters: {
    source: rows(refColumns),
    parts: rows({ ...refColumns, quantity: "numeric" }),
    location: "text",
  },
  bind: ({ lot, into, location }) => ({ source: [refRow(lot)], parts: into, location }),
  locks: ({ lot }) => [lockingLots([lot])],
  bulk: ({ into }) => into.length > limits.smallSetRows,
  steps: [
    findEquipment("place", "location", "location.unknown"),
    findLots("named", "source"),
    firstLot("lot", "named"),
    refuseIfAny(notAContainer, "lot.is-container"),
    fetch("lines", partLines, drawLineColumns),
    checkDraws("lines", { allowsHeld: true }),
    makeIds("new_ids", "parts"),
    fetch("made", planParts, madeColumns),
    fetchOne("counted", countMade, { lots: "integer" }),
    postMade("split"),
    inheritHolds("lot", "made.lot_id"),
  ],
  constraints: lotConstraints,
  output: { activity: "activity_id", name: "lot.name", lots: "counted.lots" },
});

export const mergeLots = defineCommand({
  type: "lot.merge",
  right: "lots.merge",
  input: mergeInput,
  parameters: { lines: rows(drawLineColumns), id: "uuid", name: "text", location: "text" },
  bind: (input) => ({ ...input, lines: input.lots.map(refRow) }),
  ...onListedLots,
  steps: [
    findEquipment("place", "location", "location.unknown"),
    checkDraws("lines"),
    refuseIfAny(mixedMaterials, "lot.mixed-materials"),
    makeIds("new_id"),
    fetch("made", planMerged, madeColumns),
    fetchOne("merged", mergedLot, { lot_id: "uuid", quantity: "numeric", unit: "text" }),
    postMade("merge"),
  ],
  constraints: lotConstraints,
  output: {
    activity: "activity_id",
    id: "merged.lot_id",
    name: "name",
    quantity: "merged.quantity",
    unit: "merged.unit",
  },
});
