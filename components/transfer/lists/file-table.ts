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

const amount = /^(-?\d+(?:\.\d+)?)(?:\u00a0(.+))?$/;
const instant = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** Gives a spreadsheet what it can sum and sort: numbers apart from their units, and times. */
export function fileTable(
  worded: readonly WordedColumn[],
  unitHeading: (heading: string) => string,
): { columns: Omit<FileColumn, "cells">[]; rows: string[][] } {
  const columns = worded.flatMap(({ heading, numeric, cells: shown }): FileColumn[] => {
    const cells = shown.map((cell) => (cell === "–" ? "" : cell));
    const allAre = (shape: RegExp): boolean => cells.every((cell) => !cell || shape.test(cell));
    if (!numeric || !allAre(amount)) {
      return [{ heading, kind: allAre(instant) ? "time" : "text", cells }];
    }
    const part = (at: number): string[] => cells.map((cell) => amount.exec(cell)?.[at] ?? "");
    const numbers: FileColumn = { heading, kind: "decimal", cells: part(1) };
    const units: FileColumn = { heading: unitHeading(heading), kind: "text", cells: part(2) };
    return units.cells.some(Boolean) ? [numbers, units] : [numbers];
  });
  return {
    columns: columns.map(({ heading, kind }) => ({ heading, kind })),
    rows: (columns[0]?.cells ?? []).map((_, row) => columns.map(({ cells }) => cells[row] ?? "")),
  };
}
