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
import { lotConstraints } from "@/lib/features/lots/steps/arrive";
import { freeNames } from "@/lib/features/lots/steps/names";
import { editing } from "@/lib/features/master-data/steps";
import { limits } from "@/lib/kernel/limits";
import { joinDeliveries } from "./deliveries";
import { importParameters, rowsOf } from "./rows";
import { importInput } from "./schemas";
import applyMoves from "./sql/apply-moves.sql";
import badNesting from "./sql/bad-nesting.sql";
import becomeContainers from "./sql/become-containers.sql";
import findDeliveries from "./sql/find-deliveries.sql";
import findRepacked from "./sql/find-repacked.sql";
import findWithdrawn from "./sql/find-withdrawn.sql";
import guardedImports from "./sql/guarded-imports.sql";
import insertEvents from "./sql/insert-events.sql";
import insertLinks from "./sql/insert-links.sql";
import insertLots from "./sql/insert-lots.sql";
import insertPackings from "./sql/insert-packings.sql";
import insertShipments from "./sql/insert-shipments.sql";
import judgeEvents from "./sql/judge-events.sql";
import linkContents from "./sql/link-contents.sql";
import listNotes from "./sql/list-notes.sql";
import lockRepacked from "./sql/lock-repacked.sql";
import planLots from "./sql/plan-lots.sql";
import planMoves from "./sql/plan-moves.sql";
import probeIndexes from "./sql/probe-indexes.sql";
import saveActivities from "./sql/save-activities.sql";
import sumUp from "./sql/sum-up.sql";
import withdraw from "./sql/withdraw.sql";
import withdrawnFromRecall from "./sql/withdrawn-from-recall.sql";
import yieldingLots from "./sql/yielding-lots.sql";

const saveEvents: Steps = [
  fetch("judged", judgeEvents, {
    is_new: "boolean",
    applies: "boolean",
    is_loose: "boolean",
    is_unmatched: "boolean",
  }),
  fetch("withdrawn", findWithdrawn, { key: "uuid" }),
  execute(withdraw, { onlyIf: "withdrawn" }),
  execute(insertEvents),
];

const saveLots: Steps = [
  makeIds("lot_ids", "lots"),
  fetch("found", planLots, {
    lot_id: "uuid",
    name: "text",
    material: "text",
    is_first_seen: "boolean",
    is_known: "boolean",
    numbered_ids: "text",
    note: "text",
  }),
  fetch("yielding", yieldingLots, { id: "uuid" }),
  freeNames("yielding.id"),
  execute(insertLots, { keepCount: "new_lots" }),
];

const saveContainment: Steps = [
  execute(insertPackings),
  fetch("repacked", findRepacked, { parent_id: "uuid", child_id: "uuid" }),
  fetchOne("locks", lockRepacked, { locked: "boolean" }, { onlyIf: "repacked" }),
  fetch("moves", planMoves, {
    lot_id: "uuid",
    old_parent_id: "uuid",
    parent_id: "uuid",
    is_shared: "boolean",
    is_last: "boolean",
  }),
  configured({ onlyIf: "moves" }, [
    execute(becomeContainers),
    execute(applyMoves),
    refuseIfAny(badNesting, ["epcis.loop", "epcis.too-nested"], {
      with: { depth_limit: constant(limits.containerDepth) },
    }),
  ]),
];

/** Takes events as the reader has put them, which is why routes do not accept it. */
export const importEvents = defineCommand({
  type: "epcis.import",
  right: "history.import",
  internal: true,
  input: importInput,
  parameters: importParameters,
  bind: ({ events }) => rowsOf(events),
  // Imports define materials, and this lock also makes them take turns with each other.
  locks: () => editing("material"),
  bulk: () => true,
  steps: [
    fetchOne("probing", probeIndexes, { done: "text" }),
    saveEvents,
    saveLots,
    execute(saveActivities),
    execute(insertLinks),
    execute(insertShipments, { keepCount: "new_shipments" }),
    saveContainment,
    execute(linkContents),
    joinDeliveries(findDeliveries),
    fetchOne(
      "summary",
      sumUp,
      {
        new_events: "integer",
        withdrawn_events: "integer",
        known_lots: "integer",
        moved_lots: "integer",
        new_links: "integer",
        withdrawn_links: "integer",
        names: "jsonb",
      },
      { with: { shown: constant(limits.refusalRows) } },
    ),
    refuseIfAny(guardedImports, "epcis.guarded"),
    refuseIfAny(withdrawnFromRecall, "epcis.recalled", { onlyIf: "withdrawn" }),
    fetch("notes", listNotes, {
      code: "text",
      file: "integer",
      row: "integer",
      name: "text",
      identifier: "text",
      count: "integer",
    }),
  ],
  constraints: lotConstraints,
  output: {
    events: "summary.new_events",
    withdrawnEvents: "summary.withdrawn_events",
    lots: "new_lots",
    knownLots: "summary.known_lots",
    movedLots: "summary.moved_lots",
    links: "summary.new_links",
    withdrawnLinks: "summary.withdrawn_links",
    shipments: "new_shipments",
    names: "summary.names",
    notes: "notes",
  },
});
