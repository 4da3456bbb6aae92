import { limits } from "@/lib/kernel/limits";
import { refuseEmptyParts } from "./compile/filter";
import { matchingSql } from "./compile/lookups";
import { refusePast } from "./document-limits";
import type { CommandDraft, ObjectType, Values, Writing } from "./model/define";
import type { Session } from "./session";

export type Writable = ObjectType & { writing: Writing };

interface Match {
  id: string;
  version: number;
  stored: Values;
  parent: string | null;
}

/** Renames the fields of a mutation's input to those of its command. */
function commandInput({ inputs }: Writing, values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => {
      const { as = name, convert } = inputs[name] ?? {};
      return [as, convert && value !== null ? convert(value) : value];
    }),
  );
}

export function addingCommands({ writing }: Writable, inputs: Values[]): CommandDraft[] {
  return inputs.map((input) => {
    const given = Object.entries(input).filter(([, value]) => value !== null);
    return writing.add(commandInput(writing, Object.fromEntries(given)));
  });
}

/** Outermost first, and otherwise by id. */
export async function findMatches(
  { reader, reading }: Session,
  type: Writable,
  filter: unknown,
): Promise<Match[]> {
  refuseEmptyParts(filter);
  const { parent } = type.writing;
  const sql = matchingSql(reader, type, filter, (row) => {
    const above = parent ? `${row}.${parent}` : "null";
    return `${row}.id, ${row}.version, ${row}.stored, ${above} as parent`;
  });
  const limit = limits.commandsPerAtomicBatch;
  const matches = await reading.snapshot((run) => run<Match>(sql, { limit: limit + 1 }));
  refusePast(limit, matches.length, "graphql.too-many-matches");

  const parents = new Map(matches.map(({ id, parent }) => [id, parent]));
  const depthOf = (id?: string | null): number => (id ? 1 + depthOf(parents.get(id)) : 0);
  return matches.toSorted((a, b) => depthOf(a.id) - depthOf(b.id) || (a.id < b.id ? -1 : 1));
}

/** Each record's first command names the version that matched, so an edit since then refuses it. */
export function changingCommands(
  { writing }: Writable,
  matches: readonly Match[],
  { disabled, ...patch }: Values,
): CommandDraft[] {
  const changes = commandInput(writing, patch);
  // Nothing in use may lie inside something that is not.
  const ordered = disabled === true ? matches.toReversed() : matches;
  return ordered.flatMap(({ stored, version }) =>
    [
      disabled === false && writing.enable?.(stored),
      Object.keys(changes).length > 0 && writing.update(stored, changes),
      disabled === true && writing.disable(stored),
    ]
      .flatMap((draft) => draft || [])
      .map((draft, at) => (at > 0 ? draft : { ...draft, input: { ...draft.input, version } })),
  );
}
