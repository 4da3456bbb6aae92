import type { Lot, LotRef } from "@/lib/features/lots/schemas";
import { fold } from "@/lib/kernel/names";
import type { Quantity } from "@/lib/kernel/quantity";

/** A lot that a job names, or the name of one that it will make. */
export interface Entry {
  name: string;
  /** As it was when entered. A pasted name may not have been looked up. */
  lot?: Lot;
  isOnTablet?: boolean;
  quantity?: Quantity;
}

export interface JobDraft {
  /** The one lot that the job is about, such as the container being packed. */
  subject?: Entry;
  list: Entry[];
  fields: Partial<Record<string, string>>;
}

export const blankDraft: JobDraft = { list: [], fields: {} };

export function refOf({ lot, name }: Entry): LotRef {
  return lot ? { id: lot.id, name } : name;
}

/** Names apart by line ends, commas, bars or tabs. One in double quotes may hold any but a line end. */
export function splitNames(text: string): string[] {
  return [...text.replace(/^\uFEFF/, "").matchAll(/ ?"([^"\r\n]*)"|[^\r\n,|\t]+/g)]
    .map(([whole, quoted]) => (quoted ?? whole).trim())
    .filter((name) => name !== "");
}

/** Those that the list lacks, once each. */
export function newTo(list: readonly Entry[], entries: readonly Entry[]): Entry[] {
  const seen = new Set(list.map(({ name }) => fold(name)));
  return entries.filter(({ name }) => !seen.has(fold(name)) && seen.add(fold(name)));
}
