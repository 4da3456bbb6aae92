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

type ValueOf<Type> = Type extends SqlType
  ? TypeScriptTypes[Type] | null | undefined
  : Type extends Rows<infer Shape>
    ? readonly Values<Shape>[]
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
    else {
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
