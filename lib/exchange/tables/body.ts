import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Field } from "./catalogue";
import { shown, type Findings } from "./findings";
import type { Header } from "./header";
import { unmarked } from "./quantities";
import { detached, textOf, type Cell, type Column, type RowVisitor } from "./table";

export interface Body {
  rows: number[];
  /** The text for each field, with joined columns already joined. */
  cells: Map<Field, Column<string>>;
}

export interface BodyOptions {
  findings: Findings;
  rowsLeft: number;
  progress?: RowVisitor["progress"];
}

/** The rows below the header. Only the columns that fill a field are kept. */
export async function readBody(
  file: string,
  header: Header,
  { findings, rowsLeft, progress }: BodyOptions,
): Promise<Body> {
  const rows: number[] = [];
  const columns = header.kind.fields.flatMap((field) => {
    const positions = header.positions.get(field.name);
    return positions ? [{ field, positions, builder: new ColumnBuilder() }] : [];
  });
  let lastCells: Cell[] = [];
  const titles = header.cells.map(cleaned);
  const checkLength =
    header.sheet.name === undefined ? lengthCheck(file, header, findings) : undefined;

  function textFor(field: Field, cell: Cell | undefined, at: number, row: number): string {
    if (typeof cell !== "object") return cell ?? "";
    const isDate = field.type === "date" || field.type === "time";
    if (cell.isUncalculated || (cell.isRespelled && !isDate)) {
      const values = { file, row, column: shown(titles[at] ?? ""), value: cell.text };
      findings.fault(cell.isUncalculated ? "uncalculated" : "made-a-date", values);
    }
    const isNumber = field.type === "quantity" || field.type === "whole";
    return isNumber && cell.number !== undefined ? unmarked(cell.number) : cell.text;
  }

  function visit(raw: Cell[], row: number): void {
    if (raw.length > limits.importColumns) {
      throw new Problem("table.too-many-columns", { file, row, limit: limits.importColumns });
    }
    const cells = raw.map((cell) => (typeof cell === "string" ? cleaned(cell) : cell));
    // Files that were joined end to end repeat their header.
    const isHeader = titles.every((title, at) => title === textOf(cells[at]));
    const isData = row > header.row && !isHeader && cells.some(Boolean) && !isFence(cells);
    if (isData) rows.push(row);
    // Skipped rows take time too. A saved sheet can end in a million of them, but not in more.
    if (rows.length > rowsLeft || row - rows.length > 2 * limits.importRows) {
      throw new Problem("table.too-many-rows", { file, limit: limits.importRows });
    }
    if (!isData) return;

    lastCells = cells;
    checkLength?.(cells, row);
    for (const { field, positions, builder } of columns) {
      let text = "";
      for (const at of positions) {
        const part = textFor(field, cells[at], at, row);
        text = text && part ? text + (field.type === "time" ? " " : "-") + part : text || part;
      }
      builder.add(text);
    }
  }

  await header.sheet.eachRow({
    row: visit,
    progress,
    merged(range, lastRow) {
      if (lastRow > header.row) findings.noteOnce("merged", { file, range });
    },
  });
  if (totalsLabel.test(textOf(lastCells.find(Boolean)))) {
    findings.note("totals", { file, row: rows.at(-1) ?? 0 });
  }
  return { rows, cells: new Map(columns.map(({ field, builder }) => [field, builder.finish()])) };
}

const totalsLabel = /^(?:(?:grand |sub)?total(?:e?s)?|sum(?:a|me)?):?$/i;

/** What closes a table that was pasted from a chat or a wiki. */
function isFence(cells: readonly Cell[]): boolean {
  return cells.length === 1 && cells[0] === "```";
}

/** In text, a row with more or fewer cells than its header may have them in the wrong columns. */
function lengthCheck(file: string, header: Header, findings: Findings): RowVisitor["row"] {
  const expected = header.cells.length;
  const lastUsed = Math.max(...[...header.positions.values()].flat());
  let usualCount: number | undefined;
  let hasShortRow = false;
  return (cells, row) => {
    const count = cells.length;
    usualCount ??= count;
    // Some programs end every row with a separator. On one row alone, it means shifted cells.
    if (count > expected && (count !== usualCount || cells.slice(expected).some(Boolean))) {
      findings.fault("extra-cells", { file, row, count, expected });
    }
    if (count <= lastUsed && !hasShortRow) {
      hasShortRow = true;
      findings.note("short-row", { file, row, count, expected });
    }
  };
}

/** Columns repeat themselves, so each text is kept, and later read, only once. */
class ColumnBuilder {
  private readonly indexes = new Map<string, number>();
  private at = new Int32Array(256);
  private length = 0;

  add(text: string): void {
    let index = this.indexes.get(text);
    if (index === undefined) this.indexes.set(detached(text), (index = this.indexes.size));
    if (this.length === this.at.length) {
      const longer = new Int32Array(2 * this.length);
      longer.set(this.at);
      this.at = longer;
    }
    this.at[this.length++] = index;
  }

  finish(): Column<string> {
    return { values: [...this.indexes.keys()], at: this.at.subarray(0, this.length) };
  }
}

const mayNeedCleaning = /[^ -~]|^ | $/;
const invisibleMarks = /[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g;
const noBreakSpaces = /[\u00A0\u2007\u202F]/g;

/** Cells that look the same must be the same, or one lot would become two. */
function cleaned(cell: string): string {
  if (!mayNeedCleaning.test(cell)) return cell;
  return cell.replace(invisibleMarks, "").replace(noBreakSpaces, " ").trim();
}
