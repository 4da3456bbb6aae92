import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Cell, RowVisitor } from "../table";
import { damaged, type Part } from "./archive";
import { numericCell, type Look } from "./numbers";
import { scan, TextGatherer, type Attributes } from "./scan";

/** What all sheets of a workbook refer to. */
export interface Book {
  file: string;
  strings: readonly string[];
  looks: readonly Look[];
  from1904: boolean;
}

const lastColumn = 16_384;
const lastRow = 2 ** 31 - 1;

/** Visits the rows that the sheet has, up to `untilRow`. */
export function readSheet(
  book: Book,
  part: Part,
  visitor: RowVisitor,
  untilRow = Infinity,
): Promise<void> {
  const { file } = book;
  const text = new TextGatherer(file);
  let cells: Cell[] = [];
  let cell: Attributes = {};
  let row = 0;
  let column = 0;
  let hasFormula = false;
  let characters = 0;

  /** Rows and cells may leave out their place, but never go back. */
  function advance(from: number, to: number | undefined, last: number): number {
    const next = to ?? from + 1;
    if (!(Number.isInteger(next) && next > from && next <= last)) throw damaged(file);
    return next;
  }

  function addCell(): void {
    const written = text.take();
    if ((characters += written.length) > limits.importFileBytes) {
      throw new Problem("table.too-much-text", { file, limit: limits.importFileBytes });
    }
    const value = valueOf(book, cell, written, hasFormula);
    if (value === "") return;
    // One cell past the limit is enough for the row to be refused.
    while (cells.length < Math.min(column - 1, limits.importColumns)) cells.push("");
    if (cells.length <= limits.importColumns) cells.push(value);
  }

  return scan(file, part, {
    open(name, attributes) {
      text.open(name);
      const place = attributes.r;
      if (name === "c") {
        cell = attributes;
        hasFormula = false;
        column = advance(column, place === undefined ? place : columnOf(place), lastColumn);
      } else if (name === "row") {
        row = advance(row, place === undefined ? place : Number(place), lastRow);
        cells = [];
        column = 0;
      } else if (name === "f") hasFormula = true;
      else if (name === "mergeCell") {
        const [range, first, last] =
          /^[A-Z]{1,3}(\d{1,7}):[A-Z]{1,3}(\d{1,7})$/.exec(attributes.ref ?? "") ?? [];
        if (range && first !== last) visitor.merged?.(range, Number(last));
      }
    },
    text: (piece) => text.add(piece),
    close(name) {
      text.close(name);
      if (name === "c") addCell();
      else if (name === "row" && row <= untilRow) visitor.row(cells, row);
    },
    isDone(share) {
      visitor.progress?.(share);
      return row > untilRow;
    },
  });
}

/** Of `AB12`, 28. */
function columnOf(place: string): number {
  let column = 0;
  for (let at = 0; place.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (place.charCodeAt(at) & 31);
  }
  return column;
}

function valueOf(book: Book, cell: Attributes, written: string, hasFormula: boolean): Cell {
  const { t: type = "n", s: style = "0" } = cell;
  if (written === "") {
    return hasFormula && type !== "str" ? { text: "=", isUncalculated: true } : "";
  }
  if (type === "b") return written === "1" ? "TRUE" : "FALSE";
  if (type === "d") return { text: written, isRespelled: true };
  if (type !== "s" && type !== "n") return written;
  const number = Number(written);
  if (type === "n" && Number.isFinite(number)) {
    return numericCell(number, book.looks[Number(style)], book.from1904);
  }
  const shared = book.strings[number];
  if (shared === undefined) throw damaged(book.file);
  return shared;
}
