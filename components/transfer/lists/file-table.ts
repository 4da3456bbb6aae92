export interface WordedColumn {
  heading: string;
  numeric: boolean;
  cells: readonly string[];
}

interface FileColumn {
  heading: string;
  kind: "text" | "decimal" | "time";
  cells: readonly string[];
}

const amounts = {
  shape: /^(-?\d+(?:\.\d+)?)(?:\u00a0(.+))?$/,
  kind: "decimal",
  rest: "unit",
} as const;
const times = { shape: /^([\d-]{10}T[\d:.]+Z)(?: · (.+))?$/, kind: "time", rest: "more" } as const;

/** Gives a spreadsheet what it can sum and sort: numbers apart from their units, and times. */
export function fileTable(
  worded: readonly WordedColumn[],
  headingOf: (part: "unit" | "more", heading: string) => string,
): { columns: Omit<FileColumn, "cells">[]; rows: string[][] } {
  const columns = worded.flatMap(({ heading, numeric, cells: shown }): FileColumn[] => {
    const cells = shown.map((cell) => (cell === "–" ? "" : cell));
    const { shape, kind, rest } = numeric ? amounts : times;
    const matches = cells.map((cell) => shape.exec(cell));
    if (cells.some((cell, row) => cell && !matches[row])) return [{ heading, kind: "text", cells }];
    const part = (at: number): string[] => matches.map((match) => match?.[at] ?? "");
    const values: FileColumn = { heading, kind, cells: part(1) };
    const beside: FileColumn = { heading: headingOf(rest, heading), kind: "text", cells: part(2) };
    return beside.cells.some(Boolean) ? [values, beside] : [values];
  });
  return {
    columns: columns.map(({ heading, kind }) => ({ heading, kind })),
    rows: (columns[0]?.cells ?? []).map((_, row) => columns.map(({ cells }) => cells[row] ?? "")),
  };
}
