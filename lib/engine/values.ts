/** The SQL types that a command's values can have. */
export type SqlType =
  "text" | "uuid" | "integer" | "bigint" | "numeric" | "boolean" | "date" | "timestamptz" | "jsonb";

export type Columns = Record<string, SqlType>;

/** A list of rows. It travels as one array per column, and SQL reads it as a table. */
export interface Rows<Shape extends Columns = Columns> {
  rows: Shape;
}

export function rows<const Shape extends Columns>(columns: Shape): Rows<Shape> {
  return { rows: columns };
}

export type Parameters = Record<string, SqlType | Rows>;

interface TypeScriptTypes {
  text: string;
  uuid: string;
  integer: number;
  bigint: number | string;
  numeric: string;
  boolean: boolean;
  date: string;
  timestamptz: string;
  jsonb: unknown;
}

/** A list so long that an object for each row would cost too much memory. */
export interface ByColumn<Shape> {
  length: number;
  columns: { [Name in keyof Shape]?: (index: number) => ValueOf<Shape[Name]> };
}

type ValueOf<Type> = Type extends SqlType
  ? TypeScriptTypes[Type] | null | undefined
  : Type extends Rows<infer Shape>
    ? readonly Values<Shape>[] | ByColumn<Shape>
    : never;

/** What `bind` returns for a set of declared parameters. One that is left out is null, or empty. */
export type Values<Declared> = { [Name in keyof Declared]?: ValueOf<Declared[Name]> };

/**
 * Every value becomes the text of its SQL type, so the compiled function only has to cast it:
 * a cast is a plain expression, where unpacking JSON would cost a query per list.
 */
export function encodeValues(
  declared: Parameters,
  values: Record<string, unknown>,
): Record<string, string> {
  const encoded: Record<string, string> = {};
  for (const [name, type] of Object.entries(declared)) {
    const value = values[name];
    if (value == null) continue;
    if (typeof type === "string") encoded[name] = encodeValue(type, value);
    else if (!Array.isArray(value)) {
      const { length, columns } = value as ByColumn<Columns>;
      for (const [column, columnType] of Object.entries(type.rows)) {
        encoded[`${name}.${column}`] = encodeColumn(columnType, length, columns[column]);
      }
    } else {
      const list = value as Record<string, unknown>[];
      for (const [column, columnType] of Object.entries(type.rows)) {
        const cells = list.map((row) => encodeCell(columnType, row[column]));
        encoded[`${name}.${column}`] = `{${cells.join(",")}}`;
      }
    }
  }
  return encoded;
}

function encodeValue(type: SqlType, value: unknown): string {
  return type === "jsonb" ? JSON.stringify(value) : String(value);
}

function encodeCell(type: SqlType, value: unknown): string {
  return value == null ? "NULL" : `"${encodeValue(type, value).replace(/["\\]/g, "\\$&")}"`;
}

const cellsPerPiece = 4_096;
const needsNoQuotes = /^(?!null$)[\w.:+-]+$/i;

/** In pieces and without needless quotes, since the text is copied several times on its way. */
function encodeColumn(type: SqlType, length: number, read?: (index: number) => unknown): string {
  let text = "{";
  for (let start = 0; start < length; start += cellsPerPiece) {
    const cells: unknown[] = [];
    for (let index = start; index < Math.min(start + cellsPerPiece, length); index++) {
      const value = read?.(index);
      const isBare =
        typeof value === "number" ||
        (typeof value === "string" && type !== "jsonb" && needsNoQuotes.test(value));
      cells.push(isBare ? value : encodeCell(type, value));
    }
    text += (start > 0 ? "," : "") + cells.join(",");
  }
  return `${text}}`;
}
