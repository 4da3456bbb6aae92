import { isDeepStrictEqual } from "node:util";
import type { Command } from "@/lib/engine/define";
import { limits } from "@/lib/kernel/limits";
import type { Change } from "../format";
import type { Fields, Section } from "./sections";
import type { Stored } from "./stored";

export function withoutNulls({ optional = [] }: Section, record: Fields): Fields {
  const isGiven = ([field, value]: [string, unknown]): boolean =>
    value !== undefined && (value !== null || !optional.includes(field));
  return Object.fromEntries(Object.entries(record).filter(isGiven));
}

function shown(value: unknown): string | null {
  if (value === undefined || value === null) return null;
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return text.length > limits.textLength ? `${text.slice(0, limits.textLength)}…` : text;
}

/**
 * The fields in which saving `wanted` would change the record. A field is the same if the command
 * reads it the same way, or if it was saved with these very words.
 */
export function differences(
  section: Section,
  command: Command,
  stored: Stored,
  wanted: Fields,
): NonNullable<Change["fields"]> {
  const existing = withoutNulls(section, stored.record);
  if (isDeepStrictEqual(existing, wanted)) return [];
  const read = (record: Fields): Fields =>
    JSON.parse(JSON.stringify(command.input.safeParse(record).data ?? record)) as Fields;
  const [before, after] = [read(existing), read(wanted)];
  const { savedAs } = stored;
  return [...new Set([...Object.keys(existing), ...Object.keys(wanted)])]
    .filter(
      (field) =>
        !section.key.includes(field) &&
        !isDeepStrictEqual(existing[field], wanted[field]) &&
        !isDeepStrictEqual(before[field] ?? null, after[field] ?? null) &&
        !(savedAs && isDeepStrictEqual(savedAs[field], wanted[field])),
    )
    .map((field) => ({ field, from: shown(existing[field]), to: shown(wanted[field]) }));
}
