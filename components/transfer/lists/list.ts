import type { Column } from "../../ui/table";

/** A list on a screen, as its export needs to know it. */
export interface List<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** Where `rows` is one page: the route with the list's filter, and the list's name in its answer. */
  pages?: { path: string; field: string; cursor?: "cursor" | "before" };
  /** Where the rows can be imported: that export, and what it knows each row by. */
  importable?: { name: string; keyOf(row: Row): string };
}
