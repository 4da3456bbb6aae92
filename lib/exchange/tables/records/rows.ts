import type { Table } from "../table";
import type { Place } from "./send";

/** By field. What the file leaves out or empty is absent. */
export type Values = Partial<Record<string, string>>;

export interface Row {
  at: Place;
  values: Values;
}

export function rowsOf(tables: readonly Table[]): Row[] {
  return tables.flatMap(({ name: file, rows, headers, columns }) => {
    const fields = Object.entries(columns);
    return rows.map((row, position) => {
      const values: Values = {};
      for (const [field, column] of fields) {
        const value = column.values[column.at[position] ?? 0];
        if (value != null) values[field] = value;
      }
      return { at: { file, row, headers }, values };
    });
  });
}

export function asNumber(value: string | null | undefined): number | undefined {
  return value == null ? undefined : Number(value);
}

export function asFlag(value: string | undefined): boolean | undefined {
  return value === undefined ? undefined : value === "yes";
}

/** Spaces around a slash do not count. */
export function tidyPath(path: string): string {
  return path
    .split("/")
    .map((part) => part.trim())
    .join("/");
}
