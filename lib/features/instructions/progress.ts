import type { Entry, Instruction, InstructionRecord, Item, RunCopy } from "./schemas";

export function itemsOf({ sections }: Pick<Instruction, "sections">): Item[] {
  return sections.flatMap(({ items }) => items);
}

/** Oldest first, so the last one counts. */
export function entriesOf({ entries }: RunCopy, item: number): Entry[] {
  return entries.filter((entry) => entry.item === item);
}

/** The items that keep the run from ending. */
export function openItems(record: InstructionRecord): Item[] {
  if (record.aborted) return [];
  const confirmed = new Set(record.entries.map(({ item }) => item));
  return itemsOf(record).filter(({ required, number }) => required && !confirmed.has(number));
}
