import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetch, makeIds, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { lineColumns, linesOf } from "./lines";
import { importLinksInput } from "./schemas";
import differingQuantities from "./sql/differing-quantities.sql";
import insertActivities from "./sql/insert-activities.sql";
import insertLinks from "./sql/insert-links.sql";
import listAddedLinks from "./sql/list-added-links.sql";
import listNotes from "./sql/list-notes.sql";
import planActivities from "./sql/plan-activities.sql";
import planLinks from "./sql/plan-links.sql";
import {
  addedColumns,
  historyOutput,
  historyParameters,
  importsHistory,
  noteColumns,
  resolveLots,
  saveLots,
} from "./steps";

export const importLinks = defineCommand({
  ...importsHistory,
  type: "links.import",
  input: importLinksInput,
  parameters: {
    ...historyParameters,
    lines: rows({
      ...lineColumns,
      quantity: "numeric",
      unit: "text",
      output_quantity: "numeric",
      output_unit: "text",
      run: "text",
      time: "timestamptz",
    }),
  },
  bind({ files }) {
    const { mentions, length, columns, cell, unit } = linesOf(
      files,
      { lot: "input_lot", material: "input_material" },
      { lot: "output_lot", material: "output_material" },
    );
    const facts = {
      quantity: cell("input_quantity"),
      unit: unit("input_unit", "input_quantity"),
      output_quantity: cell("output_quantity"),
      output_unit: unit("output_unit", "output_quantity"),
      run: cell("run"),
      time: cell("time"),
    };
    const lines = { length, columns: { ...columns, ...facts } };
    return { files, mentions, lines, row_count: length };
  },
  steps: [
    resolveLots,
    fetch("planned", planLinks, { is_new: "boolean", differs: "boolean", is_repeat: "boolean" }),
    refuseIfAny(differingQuantities, "import.input-differs", {
      with: {
        differs: "planned.differs",
        quantities: "lines.quantity",
        field: constant("input_quantity"),
      },
      onlyIf: "planned.differs",
    }),

    makeIds("activity_ids", "mentions"),
    fetch("activity", planActivities, { id: "uuid", is_new: "boolean", differs: "boolean" }),
    refuseIfAny(differingQuantities, "import.output-differs", {
      with: {
        differs: "activity.differs",
        quantities: "lines.output_quantity",
        field: constant("output_quantity"),
      },
      onlyIf: "activity.differs",
    }),

    saveLots,
    execute(insertActivities, { keepCount: "new_activities" }),
    execute(insertLinks, { keepCount: "new_links" }),
    fetch("notes", listNotes, noteColumns, { with: { repeated: constant("repeated") } }),
    fetch("added", listAddedLinks, addedColumns),
  ],
  output: { ...historyOutput, activities: "new_activities", links: "new_links" },
});
