import { defineCommand } from "@/lib/engine/define";
import { execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { findEquipment } from "../equipment/steps";
import { lotConstraints } from "../lots/steps/arrive";
import { checkNames, freeNames } from "../lots/steps/names";
import { numberingConstraints } from "../numbering/constraints";
import { requireUnit } from "../units/steps";
import { countPerParent, levelsOf, lotsInStart } from "./levels";
import { startInput } from "./schemas";
import insertStarted from "./sql/insert-started.sql";
import planStart from "./sql/plan-start.sql";
import postStarted from "./sql/post-started.sql";
import startProblems from "./sql/start-problems.sql";
import startTree from "./sql/start-tree.sql";
import unknownRule from "./sql/unknown-rule.sql";

/** Keeps the top lot as `:started`, and every new lot, outermost first, as `:tree`. */
export const startLot = defineCommand({
  type: "lot.start",
  right: "lots.start",
  input: startInput,
  parameters: {
    id: "uuid",
    name: "text",
    material: "text",
    unit: "text",
    level: "text",
    location: "text",
    expires: "date",
    owner: "text",
    second_quantity: "numeric",
    second_unit: "text",
    leaf_quantity: "numeric",
    leaf_count: "integer",
    levels: rows({
      count: "integer",
      pattern: "text",
      first: "bigint",
      rule: "text",
      level: "text",
      has_ids: "boolean",
    }),
    given_names: rows({ name: "text" }),
    given_ids: rows({ id: "uuid" }),
  },
  bind(input) {
    const levels = levelsOf(input);
    const innermost = levels.at(-1);
    return {
      ...input,
      second_quantity: input.secondQuantity,
      second_unit: input.secondUnit,
      leaf_quantity: innermost ? (innermost.quantity ?? "1") : input.quantity,
      leaf_count: levels.reduce((total, level) => total * countPerParent(level), 1),
      levels: levels.map((level) => ({
        ...level,
        count: countPerParent(level),
        first: level.first ?? 1,
        has_ids: level.ids !== undefined,
      })),
      given_names: levels.flatMap(({ names = [] }) => names.map((name) => ({ name }))),
      given_ids: levels.flatMap(({ ids = [] }) => ids.map((id) => ({ id }))),
    };
  },
  bulk: (input) => lotsInStart(input) > limits.smallSetRows,
  steps: [
    findEquipment("place", "location", "location.unknown"),
    requireUnit("second_unit"),
    fetchOne("started", planStart, {
      lot_id: "uuid",
      material: "text",
      unit: "text",
      quantity: "numeric",
      total: "numeric",
      expires: "date",
      problem: "text",
    }),
    refuseIfAny(
      startProblems,
      ["material.unknown", "material.no-unit", "unit.unknown", "unit.mismatch"],
      { onlyIf: "started.problem" },
    ),
    fetch("tree", startTree, { lot_id: "uuid", name: "text", parent_id: "uuid", depth: "integer" }),
    refuseIfAny(unknownRule, "numbering.unknown", { onlyIf: "levels.rule" }),
    checkNames("tree.name"),
    freeNames(),
    execute(insertStarted, { keepCount: "created" }),
    execute(postStarted, { onlyIf: "leaf_quantity" }),
  ],
  constraints: { ...lotConstraints, ...numberingConstraints },
  output: {
    id: "started.lot_id",
    name: "name",
    lots: "created",
    quantity: "started.total",
    unit: "started.unit",
    owner: "owner",
  },
});
