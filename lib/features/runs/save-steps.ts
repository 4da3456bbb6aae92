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
import { limits } from "@/lib/kernel/limits";
import { findEquipment } from "../equipment/steps";
import { coveredColumns, openHolds, placeHolds } from "../holds/steps";
import { arrivalColumns, checkArrivals, postArrivals } from "../lots/steps/arrive";
import { changeColumns, changeLots, restampContainers } from "../lots/steps/change";
import { checkDraws, coverShortfall, drawLineColumns, postDraws } from "../lots/steps/draw";
import { findLots } from "../lots/steps/find";
import { renamed } from "./renamed-steps";
import linkWorked from "./sql/link-worked.sql";
import choiceProblems from "./sql/saving/choice-problems.sql";
import crewProblems from "./sql/saving/crew-problems.sql";
import drawLines from "./sql/saving/draw-lines.sql";
import inputLots from "./sql/saving/input-lots.sql";
import insertSave from "./sql/saving/insert-save.sql";
import lineProblems from "./sql/saving/line-problems.sql";
import lockUsedLots from "./sql/saving/lock-used-lots.sql";
import lotsToHold from "./sql/saving/lots-to-hold.sql";
import madeProblems from "./sql/saving/made-problems.sql";
import markSerials from "./sql/saving/mark-serials.sql";
import matchOutputs from "./sql/saving/match-outputs.sql";
import misfitInputs from "./sql/saving/misfit-inputs.sql";
import newLots from "./sql/saving/new-lots.sql";
import openOutputs from "./sql/saving/open-outputs.sql";
import parentHolds from "./sql/saving/parent-holds.sql";
import planClosings from "./sql/saving/plan-closings.sql";
import planCrew from "./sql/saving/plan-crew.sql";
import planLines from "./sql/saving/plan-lines.sql";
import planMade from "./sql/saving/plan-made.sql";
import planShifts from "./sql/saving/plan-shifts.sql";
import planSteps from "./sql/saving/plan-steps.sql";
import planUsed from "./sql/saving/plan-used.sql";
import postShifts from "./sql/saving/post-shifts.sql";
import saveLinks from "./sql/saving/save-links.sql";
import saveUses from "./sql/saving/save-uses.sql";
import shiftNeeds from "./sql/saving/shift-needs.sql";
import shiftProblems from "./sql/saving/shift-problems.sql";
import slotProblems from "./sql/saving/slot-problems.sql";
import usedProblems from "./sql/saving/used-problems.sql";
import { checkNotBarred, checkWorked, findOpenRun, findOperation, outputColumns } from "./steps";

const useColumns = {
  number: "integer",
  slot: "text",
  lot_id: "uuid",
  name: "text",
  within_id: "uuid",
  location: "text",
  quantity: "numeric",
  slot_unit: "text",
  stock: "numeric",
  old_stock: "numeric",
  unit: "text",
  is_container: "boolean",
  is_new: "boolean",
  was_closed: "boolean",
  closes: "boolean",
} as const;

/** Keeps `:used` and `:made`: every use that the run will have, beside what is posted for it. */
const planUses: Steps = [
  findLots("listed", "sent_inputs"),
  fetchOne("used_lots", lockUsedLots, { locked: "boolean" }),
  makeIds("output_ids", "sent_outputs"),
  fetch("output_lots", matchOutputs, { lot_id: "uuid" }, { onlyIf: "sent_outputs" }),
  fetch("used", planUsed, {
    ...useColumns,
    turn: "integer",
    old_quantity: "numeric",
    is_removed: "boolean",
    boundary_seq: "bigint",
  }),
  fetch(
    "lines",
    planLines,
    {
      line: "integer",
      lot_id: "uuid",
      name: "text",
      material: "text",
      location: "text",
      continues: "boolean",
      problem: "text",
    },
    { onlyIf: "sent_outputs" },
  ),
  fetch("made", planMade, {
    ...useColumns,
    material: "text",
    expires: "date",
    kind: "text",
    final_status: "text",
    is_rework: "boolean",
    continues: "boolean",
    problem: "text",
  }),
];

const checkCrew: Steps = [
  fetch("crew", planCrew, {
    slot: "text",
    kind: "text",
    given: "text",
    expected: "text",
    member: "text",
    name: "text",
    problem: "text",
  }),
  refuseIfAny(
    crewProblems,
    ["class.unknown-person", "equipment.unknown", "slot.not-allowed", "slot.nobody"],
    { onlyIf: "crew.problem" },
  ),
];

const newLotLists = { arrivals: "creating", arrived: "created" };

const checkDifferences: Steps = [
  refuseIfAny(usedProblems, ["run.use-closed", "slot.missing", "run.own-output"], {
    onlyIf: "used",
  }),
  fetch("inputs", drawLines, { ...drawLineColumns, slot: "text", number: "integer" }),
  renamed({ found: "drawn_from" }, checkDraws("inputs")),
  checkNotBarred,
  refuseIfAny(misfitInputs, ["slot.wrong-material", "slot.wrong-location"], { onlyIf: "draws" }),
  checkWorked,
  refuseIfAny(
    choiceProblems,
    ["slot.no-choice", "material.unknown", "location.unknown", "slot.not-allowed"],
    { onlyIf: "lines.problem" },
  ),
  refuseIfAny(
    madeProblems,
    ["lot.name-taken", "slot.no-name", "run.saved-name", "run.use-closed"],
    { onlyIf: "made.problem" },
  ),
  fetch("creating", newLots, arrivalColumns, { onlyIf: "made.is_new" }),
  renamed(newLotLists, checkArrivals),
  fetch("shifts", planShifts, {
    lot_id: "uuid",
    kind: "text",
    quantity: "numeric",
    second_quantity: "numeric",
    parent_id: "uuid",
    may_be_scrap: "boolean",
  }),
  refuseIfAny(shiftProblems, ["lot.closed", "lot.is-container", "lot.short"], { onlyIf: "shifts" }),
  fetch(
    "lowered",
    shiftNeeds,
    { lot_id: "uuid", quantity: "numeric" },
    { onlyIf: "command.context" },
  ),
  coverShortfall("lowered"),
];

/**
 * What other features' extensions read. `:found` is every input lot and `:arrived` every open
 * output, changed or not, while the quantities in `:draws` and `:arrived` are differences.
 */
const describeRun: Steps = [
  fetch("found", inputLots, { lot_id: "uuid", parent_id: "uuid", is_container: "boolean" }),
  fetch("outputs", openOutputs, outputColumns),
  fetch("arrivals", openOutputs, outputColumns),
  fetch("arrived", openOutputs, {
    lot_id: "uuid",
    material: "text",
    quantity: "numeric",
    unit: "text",
    location: "text",
    expires: "date",
    parent_id: "uuid",
  }),
];

const postDifferences: Steps = [
  postDraws("consume", "run_id"),
  renamed(newLotLists, postArrivals("made", "produce", "run_id")),
  execute(postShifts, { onlyIf: "shifts" }),
  restampContainers("shifts.parent_id"),
  configured({ onlyIf: "made.is_container" }, [
    execute(markSerials),
    fetch("joined_holds", parentHolds, coveredColumns),
    openHolds("joined_holds"),
    restampContainers("made.within_id"),
  ]),
];

const closeOutputs: Steps = configured({ onlyIf: "made.closes" }, [
  fetch("closings", planClosings, changeColumns),
  changeLots("closings"),
  fetch("ending_held", lotsToHold, { lot_id: "uuid" }),
  placeHolds("final_holds", { lots: "ending_held", source: "manual", reason: "operation.name" }),
]);

/** Brings the ledger, the links and the run's uses to the state that was sent. */
export function saveRun({ isEnd }: { isEnd: boolean }): Steps {
  return configured(
    { with: { is_end: constant(isEnd), name_length: constant(limits.nameLength) } },
    [
      findOpenRun,
      findOperation("run.operation", "run.version"),
      findEquipment("station", "run.equipment"),
      refuseIfAny(lineProblems, ["slot.unknown", "slot.serials", "run.step-unknown"]),
      planUses,
      isEnd ? refuseIfAny(slotProblems, ["slot.missing", "slot.quantity", "slot.split"]) : [],
      checkCrew,
      checkDifferences,
      fetch("steps", planSteps, { name: "text", began_at: "timestamptz", ended_at: "timestamptz" }),
      describeRun,
      postDifferences,
      closeOutputs,
      execute(saveLinks),
      execute(linkWorked, { onlyIf: "worked", with: { draws: "found" } }),
      execute(saveUses),
      execute(insertSave),
    ],
  );
}
