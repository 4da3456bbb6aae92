import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Faults } from "./faults";
import type { Header } from "./header";
import type { Remark } from "./table";

export interface Body {
  rows: number[];
  /** The text for each field, with joined columns already joined. */
  cells: Map<string, string[]>;
}

/** The rows below the header. Only the columns that fill a field are kept. */
export function readBody(
  file: string,
  header: Header,
  rowsLeft: number,
  { faults, notes }: { faults: Faults; notes: Remark[] },
): Body {
  const rows: number[] = [];
  const fields = [...header.positions].map(([field, positions]) => ({
    field,
    positions,
    cells: [] as string[],
  }));
  const titles = header.cells.map(cleaned);
  const expected = titles.length;
  const lastUsed = Math.max(...fields.flatMap(({ positions }) => positions));
  let usualCount: number | undefined;
  let shortRow: Remark | undefined;

  header.sheet.eachRow((raw, row) => {
    if (raw.length > limits.importColumns) {
      throw new Problem("table.too-many-columns", { file, row, limit: limits.importColumns });
    }
    const cells = raw.map(cleaned);
    // Files that were joined end to end repeat their header.
    const isHeader = titles.every((title, at) => title === cells[at]);
    const isData = row > header.row && !isHeader && cells.some(Boolean);
    if (isData) rows.push(row);
    // Skipped rows take time too. A saved sheet can end in a million of them, but not in more.
    if (rows.length > rowsLeft || row - rows.length > 2 * limits.importRows) {
      throw new Problem("table.too-many-rows", { file, limit: limits.importRows });
    }
    if (!isData) return;

    // Some programs end every row with a separator. On one row alone, it means shifted cells.
    const count = cells.length;
    usualCount ??= count;
    if (count > expected && (count !== usualCount || cells.slice(expected).some(Boolean))) {
      faults.add("extra-cells", { file, row, count, expected });
    }
    if (count <= lastUsed)
      shortRow ??= { code: "short-row", values: { file, row, count, expected } };
    for (const field of fields) {
      field.cells.push(
        field.positions
          .map((at) => cells[at])
          .filter(Boolean)
          .join("-"),
      );
    }
  });
  if (rows.length === 0) throw new Problem("table.no-rows", { file });
  if (shortRow) notes.push(shortRow);
  return { rows, cells: new Map(fields.map(({ field, cells }) => [field, cells])) };
}

const invisibleMarks = /[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g;
const noBreakSpaces = /[\u00A0\u2007\u202F]/g;
/** Exports write `="0099"` to keep a spreadsheet from reading a number. */
const textFormula = /^="([^"]*)"$/;

/** Cells that look the same must be the same, or one lot would become two. */
function cleaned(cell: string): string {
  const visible = cell.replace(invisibleMarks, "").replace(noBreakSpaces, " ").trim();
  return visible.replace(textFormula, "$1").trim();
}
