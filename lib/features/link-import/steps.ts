import type { LockClaim } from "@/lib/engine/define";
import { constant, execute, fetch, makeIds, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { lotConstraints } from "../lots/steps/arrive";
import { freeNames } from "../lots/steps/names";
import { editing } from "../master-data/steps";
import { mentionRows } from "./lines";
import ambiguousLots from "./sql/ambiguous-lots.sql";
import digestMentions from "./sql/digest-mentions.sql";
import findPairs from "./sql/find-pairs.sql";
import insertLots from "./sql/insert-lots.sql";
import insertMaterials from "./sql/insert-materials.sql";
import insertPairs from "./sql/insert-pairs.sql";
import planLots from "./sql/plan-lots.sql";
import resolveLines from "./sql/resolve-lines.sql";
import yieldingLots from "./sql/yielding-lots.sql";

export const importsHistory = {
  right: "history.import",
  // Imports define materials, and this lock also makes them take turns with each other.
  locks: (): LockClaim[] => editing("material"),
  bulk: (): boolean => true,
  constraints: lotConstraints,
};

export const historyParameters = {
  files: rows({ name: "text", headers: "jsonb" }),
  mentions: mentionRows,
  row_count: "integer",
} as const;

/** Keeps each mention's lot as `:found`, and each line's two lots as `:ends`. */
export const resolveLots: Steps = [
  fetch("digests", digestMentions, { id: "uuid" }),
  fetch("pairs", findPairs, {
    key: "uuid",
    input_id: "uuid",
    output_id: "uuid",
    command_seq: "bigint",
  }),
  makeIds("lot_ids", "mentions"),
  fetch(
    "found",
    planLots,
    { lot_id: "uuid", material: "text", name: "text", is_ambiguous: "boolean", note: "text" },
    { with: { name_length: constant(limits.nameLength) } },
  ),
  refuseIfAny(ambiguousLots, "import.lot-ambiguous", { onlyIf: "found.is_ambiguous" }),
  fetch("ends", resolveLines, { input_id: "uuid", output_id: "uuid" }),
];

export const saveLots: Steps = [
  execute(insertMaterials, { keepCount: "new_materials" }),
  fetch("yielding", yieldingLots, { id: "uuid" }),
  freeNames("yielding.id"),
  execute(insertLots, { keepCount: "new_lots" }),
  execute(insertPairs),
];

export const noteColumns = {
  code: "text",
  file: "text",
  row: "integer",
  number: "text",
  total: "integer",
} as const;

export const addedColumns = {
  file: "text",
  row: "integer",
  name: "text",
  values: "jsonb",
} as const;

export const historyOutput = {
  rows: "row_count",
  materials: "new_materials",
  lots: "new_lots",
  notes: "notes",
  added: "added",
};
