import type { ColumnContext } from "./table";

/** One way to read a column, and the option that asks for it. `read` gives null if it cannot. */
export interface Reading {
  option: string;
  read(cell: string): string | null;
}

/**
 * Reads a column in the one way that fits all its cells. If several fit and disagree, `usual`
 * decides, or else the user must. A cell that fits no way is reported through `unreadable`.
 */
export function readOneWay(
  cells: readonly string[],
  context: ColumnContext,
  ways: { readings: readonly Reading[]; usual?: string; unreadable(index: number): void },
): (string | null)[] {
  const attempts = ways.readings.map(({ option, read }) => {
    const values = cells.map((cell) => (cell === "" ? null : read(cell)));
    return {
      option,
      values,
      fitting: values.reduce((all, value) => all + Number(value !== null), 0),
    };
  });
  const isUsual = ({ option }: { option: string }): number => Number(option === ways.usual);
  const [best, ...others] = attempts.sort(
    (a, b) => b.fitting - a.fitting || isUsual(b) - isUsual(a),
  );
  if (!best) return [];

  for (const other of others) {
    const index = best.values.findIndex(
      (value, at) => value !== null && (other.values[at] ?? value) !== value,
    );
    if (index < 0) continue;
    const first = best.values[index] ?? "";
    if (other.fitting === best.fitting && !isUsual(best)) {
      const second = other.values[index] ?? "";
      const options = { firstOption: best.option, secondOption: other.option };
      context.fault(index, "ambiguous", { first, second, ...options });
    } else context.note(index, "reading", { reading: first, option: other.option });
    break;
  }
  cells.forEach((cell, index) => {
    if (cell !== "" && best.values[index] === null) ways.unreadable(index);
  });
  return best.values;
}
