import { nameSchema } from "@/lib/kernel/names";
import type { ColumnReader } from "./table";

const roundedBySpreadsheet = /^\d(?:[.,]\d+)?E\+\d\d$/;
const formulaError = /^#(?:N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)$/;

/** Identifiers stay text. What a spreadsheet has destroyed would join unrelated lots, so it is refused. */
export const readNames: ColumnReader = (cells, context) =>
  cells.map((cell, index) => {
    if (cell === "") return null;
    const { data = null, error } = nameSchema.safeParse(cell);
    if (error) context.fault(index, "name", { problem: error.issues[0]?.message ?? "" });
    else if (roundedBySpreadsheet.test(cell)) context.fault(index, "rounded");
    else if (formulaError.test(cell)) context.fault(index, "formula-error");
    return data;
  });
