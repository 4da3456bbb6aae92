import type { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetch, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { changeColumns, changeLots, restampContainers } from "../lots/steps/change";
import { checkDraws, closeDeparted, drawLineColumns, postDraws } from "../lots/steps/draw";
import { findLots, firstLot, lockingLots, refRow } from "../lots/steps/find";
import { requireOpenLots } from "../lots/steps/open";
import { adjustInput, returnInput, scrapInput } from "./schemas";
import notAContainer from "./sql/not-a-container.sql";
import planAdjustment from "./sql/plan-adjustment.sql";
import planReopening from "./sql/plan-reopening.sql";
import planReturn from "./sql/plan-return.sql";
import postChangeSql from "./sql/post-change.sql";
import returnProblems from "./sql/return-problems.sql";
import uncountable from "./sql/uncountable.sql";

type Input = z.output<typeof adjustInput>;

const onOneLot = {
  parameters: { lines: rows(drawLineColumns), quantity: "numeric" as const },
  bind: ({ lot, quantity }: Input) => ({ lines: [{ ...refRow(lot), quantity }], quantity }),
  locks: ({ lot }: Input) => [lockingLots([lot])],
  output: { name: "lot.name", quantity: "quantity", unit: "lot.unit" },
};

const findPlainLot: Steps = [
  findLots("found", "lines"),
  firstLot("lot", "found"),
  refuseIfAny(notAContainer, "lot.is-container"),
  refuseIfAny(uncountable, "lot.no-stock"),
];

const differenceColumns = { quantity: "numeric", second_quantity: "numeric" } as const;

/** Adds the signed quantities of `:change` to `:lot`. */
function postChange(kind: string): Steps {
  return [
    execute(postChangeSql, { with: { kind: constant(kind) } }),
    restampContainers("found.parent_id"),
  ];
}

/** A count that finds no difference is posted too: it shows that the lot was counted. */
export const adjustLot = defineCommand({
  type: "lot.adjust",
  right: "lots.adjust",
  input: adjustInput,
  ...onOneLot,
  steps: [
    findPlainLot,
    requireOpenLots(),
    fetchOne("change", planAdjustment, differenceColumns),
    postChange("adjust"),
  ],
  output: { ...onOneLot.output, difference: "change.quantity" },
});

export const scrapLot = defineCommand({
  type: "lot.scrap",
  right: "lots.scrap",
  input: scrapInput,
  ...onOneLot,
  steps: [
    checkDraws("lines", { allowsHeld: true }),
    firstLot("lot", "found"),
    postDraws("scrap"),
    closeDeparted("scrapped"),
  ],
});

/** The shipment stays on record, since the customer did have the lot. */
export const returnLot = defineCommand({
  type: "lot.return",
  right: "lots.return",
  input: returnInput,
  ...onOneLot,
  steps: [
    findPlainLot,
    fetchOne("change", planReturn, { ...differenceColumns, away: "numeric" }),
    refuseIfAny(returnProblems, ["lot.closed", "lot.not-shipped"]),
    fetch("reopened", planReopening, changeColumns),
    changeLots("reopened"),
    postChange("return"),
  ],
});
