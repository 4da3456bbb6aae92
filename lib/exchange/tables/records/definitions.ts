import type { Statement } from "@/lib/db/statement";
import { fold } from "@/lib/kernel/names";
import type { Change } from "../../report";
import type { Planning, Step } from "./planning";
import type { Row, Values } from "./rows";

/** A row of a kind's list: its fields as an export spells them, and whatever else planning needs. */
export type Stored = Partial<Record<string, string | null>>;

export interface Definitions {
  sort: string;
  /** The field that says which record a row is. */
  key: string;
  list: Statement;
  /** The other fields, each with the test for whether a given value is the stored one. */
  fields: Record<string, Same>;
  /** What saves a new or changed record. Nothing, if the row was reported instead. */
  save(row: Row, stored: Stored | undefined): Omit<Step, "at"> | undefined;
}

export type Same = (given: string, stored: string, record: Stored) => boolean;

export const exactly: Same = (given, stored) => given === stored;
export const inAnyCase: Same = (given, stored) => fold(given) === fold(stored);
export const pathOrId: Same = (given, path, { place_id }) =>
  [path, place_id ?? ""].map(fold).includes(fold(given));

export async function storedBy(
  { queries }: Planning,
  { list, key }: Pick<Definitions, "list" | "key">,
  rows: readonly Row[],
): Promise<Map<string, Stored>> {
  const only = rows.map(({ values }) => fold(values[key] ?? ""));
  const stored = await queries.rows<Stored>(list, { only });
  return new Map(stored.map((record) => [fold(record[key] ?? ""), record]));
}

/** Adds the records that are new and changes those that differ. An empty cell keeps its value. */
export async function planDefinitions(
  planning: Planning,
  rows: readonly Row[],
  definitions: Definitions,
): Promise<void> {
  const { sort, key, fields, save } = definitions;
  const records = await storedBy(planning, definitions, rows);
  const earlier = new Map<string, Row>();
  planning.count(sort, "unchanged", 0);

  for (const row of rows) {
    const name = row.values[key] ?? "";
    const first = earlier.get(fold(name));
    if (first) {
      const differs =
        differences(fields, row.values, first.values).length > 0 ||
        differences(fields, first.values, row.values).length > 0;
      if (differs) planning.fault(row, key, "twice", placeOf(first));
      continue;
    }
    earlier.set(fold(name), row);

    const stored = records.get(fold(name));
    const changed = stored && differences(fields, row.values, stored);
    if (changed?.length === 0) {
      planning.count(sort, "unchanged");
      continue;
    }
    const step = save(row, stored);
    if (!step) continue;
    planning.send({ ...step, at: row.at });
    planning.count(sort, stored ? "changed" : "added");
    if (changed) planning.showChanged(name, row.at, changed);
    else planning.showAdded(name, row);
  }
}

export function placeOf({ at }: Row): { otherFile: string; otherRow: number } {
  return { otherFile: at.file, otherRow: at.row };
}

export type Differences = NonNullable<Change["fields"]>;

export function differences(
  fields: Definitions["fields"],
  given: Values,
  stored: Stored,
): Differences {
  return Object.entries(fields).flatMap(([field, same]) => {
    const to = given[field];
    const from = stored[field] ?? null;
    return to === undefined || (from !== null && same(to, from, stored))
      ? []
      : [{ field, from, to }];
  });
}

/** With it, a record that someone changes between planning and saving is refused, not overwritten. */
export function versionOf(stored: Stored | undefined): number {
  return Number(stored?.version ?? 0);
}
