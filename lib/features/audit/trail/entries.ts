import type { Queries } from "@/lib/db/database";
import { Problem, type Refusal } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { commandName } from "../../logs/catalogue";
import { inWords } from "../../logs/in-words";
import type { Change, Scope, TrailEntry } from "../schemas";
import { changesIn, namesFor, type ChangeRow } from "./changes";
import findRecord from "./sql/find-record.sql";
import listChanges from "./sql/list-changes.sql";
import listEntries from "./sql/list-entries.sql";

/** A scope with its records looked up. */
export interface Filter extends Pick<Scope, "action" | "from" | "to"> {
  kinds: string[];
  keys: string[];
  lot: string | undefined;
  user: string | undefined;
  corrections: boolean;
}

/** Entries come newest first, or with `after` oldest first. */
export interface Range {
  before?: string;
  after?: string;
  through?: string;
  limit: number;
  /** How many changes of each entry to give. */
  changeLimit: number;
  withInput: boolean;
}

interface Row {
  seq: string;
  id: string;
  type: string;
  status: TrailEntry["status"];
  input: unknown;
  reason: string | null;
  flags: string[] | null;
  carried_by: string | null;
  replaces_work: boolean;
  is_deviation: boolean;
  output: unknown;
  refusal: Refusal | null;
  actor_name: string;
  actor_login: string | null;
  recorded_at: string;
  device: string | null;
  device_time: string | null;
  is_correction: boolean;
  reversed_by: string | null;
  seal_position: string | null;
  seal_mac: string;
}

/** A mistyped name is an error, never an empty trail. */
export async function filterFor(queries: Queries, scope: Scope): Promise<Filter> {
  const find = async (kind: string, name: string): Promise<string> => {
    const [found] = await queries.rows<{ key: string | null }>(findRecord, { kind, key: name });
    if (!found?.key) throw new Problem("audit.unknown-record", { kind, name }, { status: 404 });
    return found.key;
  };
  const [, otherKind = "", otherName] = scope.record?.match(/^(.*?):(.*)$/s) ?? [];
  const { lot, run, equipment, user, action, from, to, corrections } = scope;
  const records = new Map<string, string>();
  for (const [kind, name] of [[otherKind, otherName], ...Object.entries({ lot, run, equipment })]) {
    if (kind && name) records.set(kind, await find(kind, name));
  }
  return {
    ...{ action, from, to },
    kinds: [...records.keys()],
    keys: [...records.values()],
    lot: records.get("lot"),
    user: user && (await find("person", user)),
    corrections: corrections === "only",
  };
}

export function actionName(type: string, wording: Wording): string {
  const key = `trail.actions.${type.replaceAll(".", "-")}`;
  return /^[a-z.-]+$/.test(type) && wording.has(key)
    ? wording.text(key)
    : commandName(type, wording);
}

export async function readEntries(
  queries: Queries,
  filter: Filter,
  { before, after, through, limit, changeLimit, withInput }: Range,
  wording: Wording,
): Promise<TrailEntry[]> {
  const rows = await queries.rows<Row>(listEntries, {
    ...filter,
    before,
    after,
    through,
    limit,
    with_input: withInput,
  });
  const changeRows = await queries.rows<ChangeRow>(listChanges, {
    seqs: rows.map(({ seq }) => seq),
    lot: filter.lot,
    limit: changeLimit + 1,
  });
  const named = await namesFor(queries, changeRows);
  const found = new Map(rows.map(({ seq }) => [seq, { rows: 0, changes: [] as Change[] }]));
  for (const row of changeRows) {
    const entry = found.get(row.seq);
    if (entry && row.record === null) entry.rows = Infinity;
    if (!entry || ++entry.rows > changeLimit) continue;
    entry.changes = entry.changes.concat(changesIn(row, named, wording));
  }

  return rows.map((row) => {
    const { rows: count = 0, changes = [] } = found.get(row.seq) ?? {};
    return {
      number: Number(row.seq),
      commandId: row.id,
      type: row.type,
      action: actionName(row.type, wording),
      status: row.status,
      message: row.refusal
        ? wording.refusal(row.refusal).message
        : wording.success(row.type, row.output),
      who: row.actor_name,
      login: row.actor_login,
      time: row.recorded_at,
      device: row.device,
      deviceTime: row.device_time,
      reason: row.reason,
      notes: notesOn(row, wording),
      isCorrection: row.is_correction,
      reversedBy: row.reversed_by === null ? null : Number(row.reversed_by),
      seal: row.seal_position ? { position: Number(row.seal_position), mac: row.seal_mac } : null,
      input: withInput ? row.input : undefined,
      changes: changes.slice(0, changeLimit),
      hasMoreChanges: Math.max(count, changes.length) > changeLimit,
    };
  });
}

function notesOn(row: Row, wording: Wording): string[] {
  return [
    ...(row.flags ?? []),
    ...(row.is_deviation ? ["deviation"] : []),
    ...(row.replaces_work ? ["replaces"] : []),
    ...(row.carried_by ? ["carried"] : []),
  ].map((note) => {
    const key = `trail.notes.${note}`;
    return wording.has(key) ? wording.text(key, { number: row.carried_by }) : inWords(note);
  });
}
