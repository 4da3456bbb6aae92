import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetch, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { lineColumns, linesOf } from "./lines";
import { importShipmentsInput } from "./schemas";
import differingQuantities from "./sql/differing-quantities.sql";
import insertShipments from "./sql/insert-past-shipments.sql";
import listAddedShipments from "./sql/list-added-shipments.sql";
import listNotes from "./sql/list-notes.sql";
import planShipments from "./sql/plan-shipments.sql";
import {
  addedColumns,
  historyOutput,
  historyParameters,
  importsHistory,
  noteColumns,
  resolveLots,
  saveLots,
} from "./steps";

const side = { lot: "lot", material: "material" };

/** Past shipments tell a recall who has a lot. Like imported links, they move no stock. */
export const importShipments = defineCommand({
  ...importsHistory,
  type: "shipments.import",
  input: importShipmentsInput,
  parameters: {
    ...historyParameters,
    lines: rows({
      ...lineColumns,
      customer: "text",
      quantity: "numeric",
      unit: "text",
      reference: "text",
      time: "timestamptz",
    }),
  },
  bind({ files }) {
    // The one lot stands for both ends, so that it is found and remembered as those of links are.
    const { mentions, length, columns, cell, unit } = linesOf(files, side, side);
    const facts = {
      customer: cell("customer"),
      quantity: cell("quantity"),
      unit: unit("unit", "quantity"),
      reference: cell("reference"),
      time: cell("time"),
    };
    const lines = { length, columns: { ...columns, ...facts } };
    return { files, mentions, lines, row_count: length };
  },
  steps: [
    resolveLots,
    fetch("planned", planShipments, {
      is_new: "boolean",
      differs: "boolean",
      is_repeat: "boolean",
    }),
    refuseIfAny(differingQuantities, "import.shipment-differs", {
      with: {
        differs: "planned.differs",
        places: "lines",
        quantities: "lines.quantity",
        field: constant("quantity"),
      },
      onlyIf: "planned.differs",
    }),
    saveLots,
    execute(insertShipments, { keepCount: "new_shipments" }),
    fetch("notes", listNotes, noteColumns, { with: { repeated: constant("shipped-twice") } }),
    fetch("added", listAddedShipments, addedColumns),
  ],
  output: { ...historyOutput, shipments: "new_shipments" },
});
