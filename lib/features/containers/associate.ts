import type { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetch, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { inheritHolds } from "../holds/steps";
import { changeColumns, changeLots, restampContainers } from "../lots/steps/change";
import {
  findFamily,
  findLots,
  firstLot,
  lockingLots,
  refColumns,
  refRow,
} from "../lots/steps/find";
import { requireOpenLots } from "../lots/steps/open";
import { associateInput } from "./schemas";
import associateProblems from "./sql/associate-problems.sql";
import becomeContainer from "./sql/become-container.sql";
import countChildren from "./sql/count-children.sql";
import notChildren from "./sql/not-children.sql";
import planJoining from "./sql/plan-joining.sql";
import planLeaving from "./sql/plan-leaving.sql";

type Input = z.output<typeof associateInput>;

const onParentAndChildren = {
  right: "lots.associate",
  input: associateInput,
  parameters: { parent_ref: rows(refColumns), children: rows(refColumns) },
  bind: ({ parent, children }: Input) => ({
    parent_ref: [refRow(parent)],
    children: children.map(refRow),
  }),
  locks: ({ parent, children }: Input) => [lockingLots([parent, ...children])],
  bulk: ({ children }: Input) => children.length > limits.smallSetRows,
  output: { parent: "parent.name", lots: "counted.lots" },
};

/** Keeps the container as `:parent`, and the children as `:found`. */
const findParentAndChildren: Steps = [
  findLots("named_parent", "parent_ref"),
  firstLot("parent", "named_parent"),
  findLots("found", "children"),
  fetchOne("counted", countChildren, { lots: "integer" }),
  requireOpenLots(),
];

export const associateLots = defineCommand({
  type: "lot.associate",
  ...onParentAndChildren,
  steps: [
    findParentAndChildren,
    findFamily,
    refuseIfAny(
      associateProblems,
      ["lot.closed", "lot.loop", "lot.no-stock", "lot.has-stock", "lot.has-parent", "lot.too-deep"],
      { with: { depth_limit: constant(limits.containerDepth) } },
    ),
    fetch("joining", planJoining, changeColumns),
    execute(becomeContainer),
    changeLots("joining"),
    inheritHolds("parent", "family.lot_id"),
    restampContainers("named_parent.lot_id"),
  ],
});

/** A lot that leaves keeps its holds, so that unpacking is never a way round one. */
export const disassociateLots = defineCommand({
  type: "lot.disassociate",
  ...onParentAndChildren,
  steps: [
    findParentAndChildren,
    refuseIfAny(notChildren, "lot.not-inside"),
    fetch("leaving", planLeaving, changeColumns),
    changeLots("leaving"),
    restampContainers("named_parent.lot_id"),
  ],
});
