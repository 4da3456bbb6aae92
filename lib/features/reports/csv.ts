const decimal = /^-?\d+(\.\d+)?$/;

/** `decimals` marks the columns where a minus sign is a number's, and needs no guard. */
export function csvLine(
  cells: readonly (string | null)[],
  decimals: readonly boolean[] = [],
): string {
  const texts = cells.map((cell, column) =>
    decimals[column] && decimal.test(cell ?? "") ? cell : csvCell(cell),
  );
  return `${texts.join(",")}\r\n`;
}

/**
 * An apostrophe keeps a spreadsheet from running text as a formula. Where the list separator is a
 * semicolon, a spreadsheet also starts a cell after each of those.
 */
function csvCell(value: string | null): string {
  const text = (value ?? "").replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
