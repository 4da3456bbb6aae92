/** Spells out a name from code: `secondQuantity` and `second-quantity` give "Second quantity". */
export function inWords(name: string): string {
  return name
    .replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/[-_.]+/g, " ")
    .replace(/^./, (first) => first.toUpperCase());
}
