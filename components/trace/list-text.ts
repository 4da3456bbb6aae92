/** The entries of a column or row pasted from a spreadsheet, which quotes some of its cells. */
export function pastedEntries(text: string): string[] {
  const cells = text.split(/[\r\n\t]/).map((cell) => cell.trim());
  const unquoted = cells.map((cell) => cell.match(/^"(.*)"$/)?.[1]?.replaceAll('""', '"') ?? cell);
  return [...new Set(unquoted.filter(Boolean))];
}

/** A name may itself hold a comma, so this is tried only on text that matches nothing as it is. */
export function typedEntries(text: string): string[] {
  return pastedEntries(text.replace(/[,;]/g, "\n"));
}
