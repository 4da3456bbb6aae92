import type { Geo } from "@/lib/features/equipment/geo";
import { limits } from "@/lib/kernel/limits";
import type { Lookup } from "./compile/lookups";
import { refusePast } from "./document-limits";
import { shownGeo } from "./geo";
import type { Values } from "./model/define";
import type { Run } from "./reading";
import type { Selected } from "./selections";

/** An object of the answer, by the keys that were asked for. */
export type Answer = Map<string, unknown>;

/** The size of an answer so far. An object that several parents share counts once for each. */
export class Size {
  private values = 0;
  private bytes = 0;

  /** One more than can fit, so that a list which is too long is seen to be. */
  rowLimit({ inner }: Selected): number {
    return Math.floor((limits.graphqlAnswerValues - this.values) / (inner.length || 1)) + 1;
  }

  add(key: string, value: unknown, times: number): void {
    const text = value instanceof Object ? "" : JSON.stringify(value ?? null);
    this.values += times;
    this.bytes += times * (`"${key}":,`.length + Buffer.byteLength(text));
    refusePast(limits.graphqlAnswerValues, this.values, "graphql.too-many-values");
    refusePast(limits.graphqlAnswerBytes, this.bytes, "graphql.answer-too-large");
  }
}

/** Keeps the selected fields of a row, or of a value inside one. */
export function pick(value: unknown, fields: Selected[], size: Size, times = 1): unknown {
  if (Array.isArray(value)) return value.map((each) => pick(each, fields, size, times));
  if (!(value instanceof Object)) return value;
  if (fields.length === 0) size.add("", null, times);
  const answer: Answer = new Map();
  for (const { key, name, inner } of fields) {
    const part = (value as Values)[name];
    size.add(key, part, times);
    answer.set(key, pick(part, inner, size, times));
  }
  return answer;
}

/** `parents` says how often the answer shows each key's objects. Without it, this is the top. */
async function loadLevel(
  run: Run,
  size: Size,
  { sql, type, selected, nested }: Lookup,
  keys: string[],
  parents?: Map<unknown, number>,
): Promise<Map<unknown, Answer[]>> {
  const rows = await run<Values>(sql, { keys, limit: size.rowLimit(selected) });
  const geoFields = Object.keys(type.fields).filter((name) => type.fields[name]?.kind === "geo");
  const byParent = new Map<unknown, Answer[]>();
  const objects = rows.map((row) => {
    for (const name of geoFields) row[name] &&= shownGeo(row[name] as Geo);
    const times = parents?.get(row["#parent"]) ?? 1;
    const answer = pick(row, selected.inner, size, times) as Answer;
    const siblings = byParent.get(row["#parent"]) ?? [];
    byParent.set(row["#parent"], siblings);
    siblings.push(answer);
    return { row, answer, times };
  });

  for (const [key, lookup] of nested) {
    const shown = new Map<string, number>();
    for (const { row, times } of objects) {
      const from = row[lookup.from] as string | null;
      if (from !== null) shown.set(from, (shown.get(from) ?? 0) + times);
    }
    const found =
      shown.size > 0 ? await loadLevel(run, size, lookup, [...shown.keys()], shown) : undefined;
    for (const { row, answer } of objects) {
      answer.set(key, asField(lookup, found?.get(row[lookup.from])));
    }
  }
  return byParent;
}

function asField({ isList }: Lookup, objects: Answer[] = []): Answer[] | Answer | null {
  return isList ? objects : (objects[0] ?? null);
}

/** A field and all that is nested in it, with one statement for each relation that is selected. */
export async function load(
  run: Run,
  size: Size,
  lookup: Lookup,
  keys: string[] = [],
): Promise<unknown> {
  const [objects] = (await loadLevel(run, size, lookup, keys)).values();
  return asField(lookup, objects);
}
