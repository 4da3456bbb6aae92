import { defineExtension, type Extension } from "@/lib/engine/extension";
import { configured, constant, execute, fetch, refuseIfAny } from "@/lib/engine/steps";
import { lotConstraints } from "../lots/steps/arrive";
import { drawingTypes, negligible, otherStockTypes, restoringTypes } from "./schemas";
import contentsProblems from "./sql/contents-problems.sql";
import lockTanks from "./sql/lock-tanks.sql";
import orderProblems from "./sql/order-problems.sql";
import planBlends from "./sql/plan-blends.sql";
import planTankLots from "./sql/plan-tank-lots.sql";
import postBlends from "./sql/post-blends.sql";
import reverseBlends from "./sql/reverse-blends.sql";
import saveEntries from "./sql/save-entries.sql";

/** Where a command lists several lots, they arrive in that order. */
const listedLots: Record<string, string> = {
  "lot.move": "found.lot_id",
  "lot.split": "made.lot_id",
  "run.record": "arrived.lot_id",
  "run.update": "arrived.lot_id",
  "run.end": "arrived.lot_id",
};

const checkOrder = refuseIfAny(orderProblems, ["lot.on-hold", "storage.order"], {
  with: { negligible: constant(negligible) },
  onlyIf: "tank_lots.is_drawn",
});

const blend = [
  fetch("blends", planBlends, {
    tank: "text",
    lot_id: "uuid",
    activity_id: "uuid",
    number: "bigint",
    name: "text",
    material: "text",
    supplier: "text",
    quantity: "numeric",
    unit: "text",
    second_total: "numeric",
    second_unit: "text",
    expires: "date",
  }),
  execute(postBlends, { onlyIf: "blends" }),
];

/** It runs last, so that it sees all the stock that the command moved and every hold it placed. */
function keepTanks(type: string): Extension {
  const values = {
    listed: listedLots[type] ?? constant(null),
    restores: constant(restoringTypes.includes(type)),
  };
  return defineExtension({
    types: [type],
    steps: [
      fetch("tanks", lockTanks, { id: "text" }, { phase: "timers" }),
      configured({ phase: "timers", onlyIf: "tanks", with: values }, [
        fetch("tank_lots", planTankLots, {
          tank: "text",
          lot_id: "uuid",
          added: "numeric",
          is_arrival: "boolean",
          is_drawn: "boolean",
          is_present: "boolean",
        }),
        drawingTypes.includes(type) ? checkOrder : [],
        execute(saveEntries),
        refuseIfAny(contentsProblems, [
          "storage.occupied",
          "storage.no-containers",
          "storage.other-material",
          "storage.blend-held",
          "storage.blend-unfinished",
        ]),
        blend,
      ]),
    ],
    constraints: lotConstraints,
  });
}

export const tankExtensions: Extension[] = [
  ...[...drawingTypes, ...restoringTypes, ...otherStockTypes].map(keepTanks),
  defineExtension({
    types: ["command.reverse"],
    steps: [execute(reverseBlends, { phase: "timers", onlyIf: "tanks" })],
  }),
];
