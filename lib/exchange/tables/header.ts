import { Problem } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { tableKinds, type Kind } from "./catalogue";
import { shown } from "./findings";
import type { ReadOptions, Sheet } from "./table";

export interface HeaderOptions extends ReadOptions {
  kind?: string;
}

interface Candidate {
  sheet: Sheet;
  row: number;
  cells: string[];
  kind: Kind;
  /** For each field that the file has, the positions of its columns. */
  positions: Map<string, number[]>;
  missing: { field: string; column: string }[];
}

export interface Header extends Candidate {
  /** How the kind is known. `unknown` is a mere guess. */
  certainty: "given" | "detected" | "unknown";
}

type ColumnMap = NonNullable<ReadOptions["map"]>;

const listedColumns = 30;

/** What two headers must share to count as one: `Input Lot` is `input_lot`. */
export function headerKey(text: string): string {
  return fold(text).replace(/[\s_.*:?/'’()[\]\p{Cf}-]/gu, "");
}

/** The row, under any separator or on any sheet, that matches the most fields of a kind. */
export function findHeader(file: string, sheets: readonly Sheet[], options: HeaderOptions): Header {
  const { map = {} } = options;
  const kinds = possibleKinds(options.kind, map);
  const matchers = kinds.map((kind) => ({ kind, match: matcher(kind, map) }));
  const candidates = sheets.flatMap((sheet) =>
    sheet.top.flatMap((cells, index) => {
      if (!cells.some(Boolean)) return [];
      const keys = cells.map(headerKey);
      return matchers
        .filter(({ kind }) => kinds.length === 1 || !isUnlike(kind, keys))
        .map(({ kind, match }) => ({ sheet, cells, row: index + 1, kind, ...match(keys) }));
    }),
  );
  const [best] = candidates.sort(likeliestFirst);
  if (!best) {
    const hasRows = sheets.some(({ top, name }) => top.length > 0 || name !== undefined);
    throw new Problem(hasRows ? "table.empty" : "table.quote", { file, row: 1 });
  }
  if (kinds.length === 1) return { ...best, certainty: "given" };

  const hasRival = candidates.some(
    (other) =>
      other.cells === best.cells &&
      other.kind !== best.kind &&
      other.positions.size === best.positions.size &&
      other.missing.length > 0 === best.missing.length > 0,
  );
  return { ...best, certainty: hasRival ? "unknown" : "detected" };
}

export function requireUsable(file: string, header: Header): void {
  const { row, cells, kind, positions, missing, certainty } = header;
  const found = listOf(cells);
  if (certainty === "unknown") {
    throw new Problem("table.which-kind", { file, row, found, kinds: namesOf(tableKinds) });
  }
  if (missing[0]) {
    const values = { file, row, found, kind: kind.name, certainty };
    throw new Problem("table.no-column", { ...values, ...missing[0] });
  }
  const keys = cells.map(headerKey);
  const twice = [...positions.values()].flat().find((at) => keys.lastIndexOf(keys[at] ?? "") > at);
  if (twice !== undefined) {
    throw new Problem("table.column-twice", { file, row, column: shown(cells[twice] ?? "") });
  }
}

/** For each field, its column as the file spells it, or several joined by `+`. */
export function columnNames({ cells, positions }: Header): Record<string, string> {
  return Object.fromEntries(
    [...positions].map(([field, at]) => [field, at.map((each) => cells[each]).join("+")]),
  );
}

export function unusedColumns({ cells, positions }: Header): string {
  const used = new Set([...positions.values()].flat());
  return listOf(cells.filter((_, at) => !used.has(at)));
}

export function listOf(cells: readonly string[]): string {
  const named = cells.filter(Boolean).map(shown);
  return named.slice(0, listedColumns).join(", ") + (named.length > listedColumns ? ", …" : "");
}

function namesOf(list: readonly { name: string }[]): string {
  return list.map(({ name }) => name).join(", ");
}

export function kindNamed(name: string): Kind {
  const kind = tableKinds.find((each) => each.name === name);
  if (kind) return kind;
  throw new Problem("table.unknown-kind", { kind: name, kinds: namesOf(tableKinds) });
}

function possibleKinds(name: string | undefined, map: ColumnMap): Kind[] {
  const lacking = ({ fields }: Kind): string[] =>
    Object.keys(map).filter((field) => !fields.some((each) => each.name === field));
  const kinds = name === undefined ? tableKinds : [kindNamed(name)];
  const fitting = kinds.filter((kind) => lacking(kind).length === 0);
  if (fitting.length > 0) return fitting;
  const nearest = kinds.reduce((a, b) => (lacking(b).length < lacking(a).length ? b : a));
  const field = lacking(nearest)[0] ?? "";
  const values = { kind: nearest.name, field, fields: namesOf(nearest.fields) };
  throw new Problem("table.unknown-field", values);
}

function isUnlike({ unlike = [] }: Kind, keys: readonly string[]): boolean {
  return unlike.some((column) => keys.includes(headerKey(column)));
}

function matcher(
  kind: Kind,
  map: ColumnMap,
): (keys: readonly string[]) => Pick<Candidate, "positions" | "missing"> {
  const fields = kind.fields.map(({ name, required, aliases = [] }) => {
    const mapped = map[name]?.trim();
    const wanted = mapped ?? name;
    return {
      name,
      isNeeded: required || Boolean(mapped),
      key: headerKey(wanted),
      parts: wanted.split("+").map((column) => ({ column, key: headerKey(column) })),
      aliases: mapped === undefined ? aliases.map(headerKey) : [],
    };
  });
  // A column that is asked for by name is no other field's alias.
  const claimed = new Set(fields.flatMap(({ parts }) => parts.map(({ key }) => key)));

  return (keys) => {
    const find = (key: string): number => (key === "" ? -1 : keys.indexOf(key));
    const positions = new Map<string, number[]>();
    const missing: Candidate["missing"] = [];
    for (const { name, isNeeded, key, parts, aliases } of fields) {
      // A header may itself hold a plus sign, so the whole is tried before its parts.
      const whole = [key, ...aliases.filter((alias) => !claimed.has(alias))]
        .map(find)
        .find((at) => at >= 0);
      const absent = parts.find((part) => find(part.key) < 0);
      if (whole !== undefined) positions.set(name, [whole]);
      else if (!absent)
        positions.set(
          name,
          parts.map((part) => find(part.key)),
        );
      else if (isNeeded) missing.push({ field: name, column: absent.column || name });
    }
    return { positions, missing };
  };
}

/** Where no row fits, the fullest is the one to show. */
function likeliestFirst(a: Candidate, b: Candidate): number {
  const isPartial = ({ missing }: Candidate): number => Number(missing.length > 0);
  const filled = (each: Candidate): number => isPartial(each) && each.cells.filter(Boolean).length;
  return (
    b.positions.size - a.positions.size || isPartial(a) - isPartial(b) || filled(b) - filled(a)
  );
}
