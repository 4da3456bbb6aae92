import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetch, makeIds, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { lotConstraints } from "../lots/steps/arrive";
import { freeNames } from "../lots/steps/names";
import { editing } from "../master-data/steps";
import { lineRows, linesOf, mentionRows } from "./lines";
import { importLinksInput } from "./schemas";
import ambiguousLots from "./sql/ambiguous-lots.sql";
import differingQuantities from "./sql/differing-quantities.sql";
import findPairs from "./sql/find-pairs.sql";
import insertActivities from "./sql/insert-activities.sql";
import insertLinks from "./sql/insert-links.sql";
import insertLots from "./sql/insert-lots.sql";
import insertMaterials from "./sql/insert-materials.sql";
import insertPairs from "./sql/insert-pairs.sql";
import listNotes from "./sql/list-notes.sql";
import planActivities from "./sql/plan-activities.sql";
import planLinks from "./sql/plan-links.sql";
import planLots from "./sql/plan-lots.sql";
import resolveLines from "./sql/resolve-lines.sql";
import yieldingLots from "./sql/yielding-lots.sql";

export const importLinks = defineCommand({
  type: "links.import",
  right: "history.import",
  input: importLinksInput,
  parameters: {
    files: rows({ name: "text", headers: "jsonb" }),
    mentions: mentionRows,
    lines: lineRows,
    row_count: "integer",
  },
  bind: ({ files }) => {
    const { mentions, lines } = linesOf(files);
    return { files, mentions, lines, row_count: lines.length };
  },
  // Imports define materials, and this lock also makes them take turns with each other.
  locks: () => editing("material"),
  bulk: () => true,
  steps: [
    fetch("pairs", findPairs, { input_id: "uuid", output_id: "uuid", command_seq: "bigint" }),
    makeIds("lot_ids", "mentions"),
    fetch(
      "found",
      planLots,
      { lot_id: "uuid", material: "text", name: "text", is_ambiguous: "boolean", note: "text" },
      { with: { name_length: constant(limits.nameLength) } },
    ),
    refuseIfAny(ambiguousLots, "import.lot-ambiguous", { onlyIf: "found.is_ambiguous" }),

    fetch("ends", resolveLines, { input_id: "uuid", output_id: "uuid" }),
    fetch("planned", planLinks, { is_new: "boolean", differs: "boolean", is_repeat: "boolean" }),
    refuseIfAny(differingQuantities, "import.input-differs", {
      with: {
        differs: "planned.differs",
        quantities: "lines.quantity",
        field: constant("input_quantity"),
      },
      onlyIf: "planned.differs",
    }),

    makeIds("activity_ids", "lines"),
    fetch("activity", planActivities, { id: "uuid", is_new: "boolean", differs: "boolean" }),
    refuseIfAny(differingQuantities, "import.output-differs", {
      with: {
        differs: "activity.differs",
        quantities: "lines.output_quantity",
        field: constant("output_quantity"),
      },
      onlyIf: "activity.differs",
    }),

    execute(insertMaterials, { keepCount: "new_materials" }),
    fetch("yielding", yieldingLots, { id: "uuid" }),
    freeNames("yielding.id"),
    execute(insertLots, { keepCount: "new_lots" }),
    execute(insertActivities, { keepCount: "new_activities" }),
    execute(insertLinks, { keepCount: "new_links" }),
    execute(insertPairs),
    fetch("notes", listNotes, {
      code: "text",
      file: "text",
      row: "integer",
      number: "text",
      total: "integer",
    }),
  ],
  constraints: lotConstraints,
  output: {
    rows: "row_count",
    materials: "new_materials",
    lots: "new_lots",
    activities: "new_activities",
    links: "new_links",
    notes: "notes",
  },
});
