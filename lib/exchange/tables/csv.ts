import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { Parser, type Options } from "csv-parse";
import { parse } from "csv-parse/sync";
import { errorCode, Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { topRows, type RowVisitor, type Sheet } from "./table";

const separators = [",", ";", "\t", "|"];
const topBytes = 256 * 1024;
const pieceBytes = 64 * 1024;

/** UTF-8 as a sheet under each separator that it may have. The header decides among them. */
export function csvSheets(file: string, whole: Buffer): Sheet[] {
  const start = whole.toString("utf8", 0, topBytes);
  if (whole.length <= topBytes && !/[^\s,;|]/.test(start)) {
    throw new Problem("table.empty", { file });
  }
  const declared = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i.exec(start);
  const bytes = whole.subarray(Buffer.byteLength(declared?.[0] ?? ""));
  return (declared?.[1] ? [declared[1]] : separators).map((delimiter) => ({
    top: readTop(bytes.subarray(0, topBytes), delimiter),
    usualDecimal: delimiter === "," ? "point" : undefined,
    eachRow: (visitor) =>
      bytes.includes('"')
        ? readRows(file, bytes, delimiter, visitor)
        : splitRows(bytes, delimiter, visitor),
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

/** The library's two entry points each have an error class of their own. */
function isCsvError(error: unknown): boolean {
  return /^(?:CSV_|INVALID_OPENING_QUOTE)/.test(errorCode(error) ?? "");
}

function readTop(bytes: Buffer, delimiter: string): string[][] {
  const top: string[][] = [];
  try {
    parse(bytes, {
      ...dialect(delimiter),
      relax_quotes: true,
      to: topRows,
      on_record: (cells: string[]) => (top.push(cells.map(unguarded)), cells),
    });
  } catch (error) {
    // The separator may be the wrong one. If not, reading the rows reports the fault.
    if (!isCsvError(error)) throw error;
  }
  return top;
}

/** Each ends with a whole line, and others get their turn in between. */
async function* piecesOf(bytes: Buffer, visitor: RowVisitor): AsyncGenerator<Buffer> {
  const [lineFeed, carriageReturn] = [10, 13];
  for (let start = 0, end: number; start < bytes.length; start = end) {
    end = Math.min(start + pieceBytes, bytes.length - 1);
    while (end < bytes.length && bytes[end] !== lineFeed && bytes[end] !== carriageReturn) end++;
    end += bytes[end] === carriageReturn && bytes[end + 1] === lineFeed ? 2 : 1;
    visitor.progress?.(start / bytes.length);
    yield bytes.subarray(start, end);
    await letOthersRun();
  }
}

/** Without quotation marks there is nothing to parse, and splitting is several times as fast. */
async function splitRows(bytes: Buffer, delimiter: string, visitor: RowVisitor): Promise<void> {
  let row = 0;
  for await (const piece of piecesOf(bytes, visitor)) {
    const lines = piece.toString().split(/\r\n?|\n/);
    if (lines.at(-1) === "") lines.pop();
    for (const line of lines) {
      const cells = line.split(delimiter, limits.importColumns + 1);
      visitor.row(line.includes("'") ? cells.map((cell) => unguarded(cell.trim())) : cells, ++row);
    }
  }
}

async function readRows(
  file: string,
  bytes: Buffer,
  delimiter: string,
  visitor: RowVisitor,
): Promise<void> {
  const mayBeGuarded = bytes.includes("'") || bytes.includes("=");
  let visited = 0;
  // A stray mark, as in 12" pipe, is text. But relaxed reading lets an unclosed one swallow the
  // rows below, so it is used only where strict reading fails, and then no cell may span lines.
  for (const isRelaxed of [false, true]) {
    let row = 0;
    const parser = new Parser({ ...dialect(delimiter), relax_quotes: isRelaxed });
    const visit = (cells: string[]): void => {
      if (++row <= visited) return;
      if (isRelaxed && cells.some((cell) => /[\r\n]/.test(cell))) {
        throw new Problem("table.quote", { file, row });
      }
      visitor.row(mayBeGuarded ? cells.map(unguarded) : cells, (visited = row));
    };
    try {
      return await pipeline(piecesOf(bytes, visitor), parser, sinkFor(visit));
    } catch (error) {
      if (!isCsvError(error)) throw error;
      if (isRelaxed || errorCode(error) !== "INVALID_OPENING_QUOTE") {
        throw new Problem("table.quote", { file, row: parser.info.records + 1 });
      }
    }
  }
}

/** Iterating the parser instead would cost a promise for each row. */
function sinkFor(visit: (cells: string[]) => void): Writable {
  return new Writable({
    objectMode: true,
    write(cells: string[], _, done) {
      try {
        visit(cells);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
}

/** Exports write `="0099"` to keep a spreadsheet from reading a number. */
const textFormula = /^="([^"]*)"$/;
/** And they put an apostrophe before what it would run as a formula. */
const formulaGuard = /(^|;)'(?='*[\s"]*[=+\-@＝＋－＠])/g;

function unguarded(cell: string): string {
  return cell.replace(textFormula, "$1").replace(formulaGuard, "$1");
}

/** Text that only looks guarded gets a second apostrophe, so that reading it back loses none. */
export function keepingApostrophes(cell: string): string {
  return cell.replace(formulaGuard, "$&'");
}
