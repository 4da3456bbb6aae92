import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetch, makeIds, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { lineColumns, linesOf, stretchesOf } from "./lines";
import { importLinksInput } from "./schemas";
import differingQuantities from "./sql/differing-quantities.sql";
import insertActivities from "./sql/insert-activities.sql";
import insertLinks from "./sql/insert-links.sql";
import listAddedLinks from "./sql/list-added-links.sql";
import listNotes from "./sql/list-notes.sql";
import listOutputs from "./sql/list-outputs.sql";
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

/** What a row says of its output. */
const outputColumns = {
  file: "integer",
  row: "integer",
  quantity: "numeric",
  unit: "text",
  run: "text",
  time: "timestamptz",
} as const;

export const importLinks = defineCommand({
  ...importsHistory,
  type: "links.import",
  input: importLinksInput,
  parameters: {
    ...historyParameters,
    lines: rows({ ...lineColumns, quantity: "numeric", unit: "text", stretch: "integer" }),
    // The rows of one output mostly follow each other and say the same, which is sent once.
    stretches: rows(outputColumns),
  },
  bind({ files }) {
    const { mentions, length, columns, cell, unit } = linesOf(
      files,
      { lot: "input_lot", material: "input_material" },
      { lot: "output_lot", material: "output_material" },
    );
    const used = { quantity: cell("input_quantity"), unit: unit("input_unit", "input_quantity") };
    const made = {
      file: columns.file,
      quantity: cell("output_quantity"),
      unit: unit("output_unit", "output_quantity"),
      run: cell("run"),
      time: cell("time"),
    };
    const { firstLines, positions } = stretchesOf(length, [columns.output, ...Object.values(made)]);
    const atFirstLine = Object.entries({ ...made, row: columns.row }).map(([name, read]) => [
      name,
      (at: number) => read(firstLines[at] ?? 0),
    ]);
    return {
      files,
      mentions,
      lines: { length, columns: { ...columns, ...used, stretch: (at) => positions[at] } },
      stretches: { length: firstLines.length, columns: Object.fromEntries(atFirstLine) },
      row_count: length,
    };
  },
  steps: [
    resolveLots,
    fetch("planned", planLinks, { is_new: "boolean", differs: "boolean", is_repeat: "boolean" }),
    refuseIfAny(differingQuantities, "import.input-differs", {
      with: {
        differs: "planned.differs",
        places: "lines",
        quantities: "lines.quantity",
        field: constant("input_quantity"),
      },
      onlyIf: "planned.differs",
    }),

    fetch("outputs", listOutputs, { ...outputColumns, lot_id: "uuid", gains_links: "boolean" }),
    makeIds("activity_ids", "outputs"),
    fetch("activity", planActivities, { id: "uuid", is_new: "boolean", differs: "boolean" }),
    refuseIfAny(differingQuantities, "import.output-differs", {
      with: {
        differs: "activity.differs",
        places: "outputs",
        quantities: "outputs.quantity",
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
