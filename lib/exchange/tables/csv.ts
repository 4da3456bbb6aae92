import { CsvError, parse, type Options } from "csv-parse/sync";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Sheet } from "./table";

const separators = [",", ";", "\t", "|"];
const topRows = 100;
const topCharacters = 256 * 1024;

/** The text as a sheet under each separator that it may have. The header decides among them. */
export function csvSheets(file: string, whole: string): Sheet[] {
  const declared = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i.exec(whole);
  const text = whole.slice(declared?.[0].length);
  return (declared?.[1] ? [declared[1]] : separators).map((delimiter) => ({
    top: readTop(text, delimiter),
    usualDecimal: delimiter === "," ? "point" : undefined,
    eachRow: (visit) => readRows(file, text, delimiter, visit),
  }));
}

function dialect(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    // What lies past the limit stays in one cell, so a row of separators cannot fill the memory.
    ignore_last_delimiters: limits.importColumns + 1,
    trim: true,
  };
}

function readTop(text: string, delimiter: string): string[][] {
  const top: string[][] = [];
  try {
    parse(text.slice(0, topCharacters), {
      ...dialect(delimiter),
      relax_quotes: true,
      to: topRows,
      on_record: (cells: string[]) => (top.push(cells), cells),
    });
  } catch (error) {
    // The separator may be the wrong one. If not, reading the rows reports the fault.
    if (!(error instanceof CsvError)) throw error;
  }
  return top;
}

function readRows(
  file: string,
  text: string,
  delimiter: string,
  visit: (cells: string[], row: number) => void,
): void {
  let visited = 0;
  // A stray mark, as in 12" pipe, is text. But relaxed reading lets an unclosed one swallow the
  // rows below, so it is used only where strict reading fails, and then no cell may span lines.
  for (const isRelaxed of [false, true]) {
    let row = 0;
    const onRecord = (cells: string[]): null => {
      if (++row <= visited) return null;
      if (isRelaxed && cells.some((cell) => /[\r\n]/.test(cell))) {
        throw new Problem("table.quote", { file, row });
      }
      visit(cells, (visited = row));
      return null;
    };
    try {
      parse(text, { ...dialect(delimiter), relax_quotes: isRelaxed, on_record: onRecord });
      return;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      if (isRelaxed || error.code !== "INVALID_OPENING_QUOTE") {
        throw new Problem("table.quote", { file, row: row + 1 });
      }
    }
  }
}
