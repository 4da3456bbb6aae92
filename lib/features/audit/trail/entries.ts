import type { Queries } from "@/lib/db/database";
import { Problem, type Refusal } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { commandName } from "../../logs/catalogue";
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
}

interface Row {
  seq: string;
  id: string;
  type: string;
  status: TrailEntry["status"];
  input: unknown;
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

/** Each entry has its input, and at most `changeLimit` of its changes. */
export async function readEntries(
  queries: Queries,
  filter: Filter,
  { before, after, through, limit, changeLimit }: Range & { changeLimit: number },
  wording: Wording,
): Promise<TrailEntry[]> {
  const rows = await queries.rows<Row>(listEntries, { ...filter, before, after, through, limit });
  const changeRows = await queries.rows<ChangeRow>(listChanges, {
    seqs: rows.map(({ seq }) => seq),
    lot: filter.lot,
    limit: changeLimit + 1,
  });
  const named = await namesFor(queries, changeRows);
  const found = new Map(rows.map(({ seq }) => [seq, { rows: 0, changes: [] as Change[] }]));
  for (const row of changeRows) {
    const entry = found.get(row.seq);
    if (!entry || ++entry.rows > changeLimit) continue;
    entry.changes = entry.changes.concat(changesIn(row, named, wording));
  }

  return rows.map((row) => {
    const { rows: count = 0, changes = [] } = found.get(row.seq) ?? {};
    const { reason } = (row.input ?? {}) as { reason?: unknown };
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
      reason: typeof reason === "string" ? reason : null,
      isCorrection: row.is_correction,
      reversedBy: row.reversed_by === null ? null : Number(row.reversed_by),
      seal: row.seal_position ? { position: Number(row.seal_position), mac: row.seal_mac } : null,
      input: row.input,
      changes: changes.slice(0, changeLimit),
      hasMoreChanges: Math.max(count, changes.length) > changeLimit,
    };
  });
}
