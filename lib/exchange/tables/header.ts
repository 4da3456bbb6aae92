import { Problem } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { shown } from "./faults";
import type { Kind, ReadOptions, Remark, Sheet } from "./table";

export interface Header {
  sheet: Sheet;
  row: number;
  cells: string[];
  /** For each field that the file has, the positions of its columns. */
  positions: Map<string, number[]>;
}

interface Attempt extends Header {
  missing: { field: string; column: string }[];
}

const listedColumns = 30;

/** What two headers must share to count as one: `Input Lot` is `input_lot`. */
function headerKey(text: string): string {
  return fold(text).replace(/[\s_\p{Cf}-]/gu, "");
}

/** The first row, under any separator, that has every required and every mapped column. */
export function findHeader(
  file: string,
  sheets: readonly Sheet[],
  kind: Kind,
  map: ReadOptions["map"] = {},
): Header {
  const field = Object.keys(map).find((name) => !Object.hasOwn(kind.fields, name));
  if (field !== undefined) {
    const fields = Object.keys(kind.fields).join(", ");
    throw new Problem("table.unknown-field", { kind: kind.name, field, fields });
  }
  const [best] = sheets
    .flatMap((sheet) =>
      sheet.top.map((cells, index) => ({
        sheet,
        cells,
        row: index + 1,
        ...match(cells, kind, map),
      })),
    )
    .filter(({ cells }) => cells.some(Boolean))
    .sort(likeliestFirst);
  if (!best) throw new Problem("table.quote", { file, row: 1 });

  const { row, cells, positions, missing } = best;
  if (missing[0]) {
    const found = listed(cells);
    throw new Problem("table.no-column", { file, row, found, ...missing[0] });
  }
  const keys = cells.map(headerKey);
  const twice = [...positions.values()].flat().find((at) => keys.lastIndexOf(keys[at] ?? "") > at);
  if (twice !== undefined) {
    throw new Problem("table.column-twice", { file, row, column: shown(cells[twice] ?? "") });
  }
  return best;
}

/** A misspelt optional column would otherwise be dropped without a word. */
export function unusedColumns(file: string, { cells, positions }: Header): Remark[] {
  const used = new Set([...positions.values()].flat());
  const columns = listed(cells.filter((_, at) => !used.has(at)));
  return columns ? [{ code: "unused", values: { file, columns } }] : [];
}

function listed(cells: readonly string[]): string {
  const named = cells.filter(Boolean).map(shown);
  return named.slice(0, listedColumns).join(", ") + (named.length > listedColumns ? ", …" : "");
}

function match(
  cells: string[],
  kind: Kind,
  map: Readonly<Record<string, string>>,
): Pick<Attempt, "positions" | "missing"> {
  const keys = cells.map(headerKey);
  const find = (column: string): number => keys.indexOf(headerKey(column));
  const positions = new Map<string, number[]>();
  const missing: Attempt["missing"] = [];
  for (const [field, { required }] of Object.entries(kind.fields)) {
    const wanted = map[field] ?? field;
    // A header may itself hold a plus sign.
    const columns = find(wanted) >= 0 ? [wanted] : wanted.split("+");
    const column = columns.find((each) => headerKey(each) === "" || find(each) < 0);
    if (column === undefined) positions.set(field, columns.map(find));
    else if (required || field in map) missing.push({ field, column });
  }
  return { positions, missing };
}

/** Where no row fits, the fullest is the one to show. */
function likeliestFirst(a: Attempt, b: Attempt): number {
  const filled = ({ cells, missing }: Attempt): number =>
    missing.length > 0 ? cells.filter(Boolean).length : 0;
  return a.missing.length - b.missing.length || filled(b) - filled(a) || a.row - b.row;
}
