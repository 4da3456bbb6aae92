import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { commandKey } from "@/lib/engine/define";
import type { Plant } from "@/lib/engine/plant";
import { pageLimitSchema } from "@/lib/http/query";
import { dateSchema, timeSchema } from "@/lib/kernel/dates";
import { Problem } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { idSchema, nameSchema, storable } from "@/lib/kernel/names";
import { commandName, needsSecret } from "./catalogue";
import { outcomeText, type StoredOutcome } from "./outcome-text";
import { logKinds, type LogDetail, type LogEntry, type LogPage } from "./schemas";
import listEntriesSql from "./sql/list-entries.sql";
import readDocument from "./sql/read-document.sql";
import readLevel from "./sql/read-level.sql";

const momentSchema = z.union(
  [timeSchema, dateSchema.transform((date) => `${date}T00:00:00Z`)],
  "expected a date or a time such as 2026-12-31T08:00:00Z",
);

export const logQuery = z.strictObject({
  kind: z.enum(logKinds).optional(),
  type: nameSchema.optional(),
  command: idSchema.optional(),
  code: nameSchema.optional(),
  actor: nameSchema.optional(),
  /** Found in the sender's name or anywhere in the input. */
  search: nameSchema.optional(),
  since: momentSchema.optional(),
  until: momentSchema.optional(),
  before: z.coerce.number().int().min(1).optional(),
  limit: pageLimitSchema,
});
type LogQuery = z.output<typeof logQuery>;

interface Row
  extends StoredOutcome, Pick<LogEntry, "kind" | "type" | "version" | "status" | "step"> {
  seq: string;
  logged_at: string;
  command_id: string;
  actor_name: string;
}

export async function listEntries(
  { database }: Plant,
  query: LogQuery,
  wording: Wording,
): Promise<LogPage> {
  const found = await findEntries(database, { ...query, limit: query.limit + 1 }, wording);
  const entries = found.slice(0, query.limit);
  const [settings] = await database.rows<{ level: number }>(readLevel);
  const next = found.length > entries.length ? (entries.at(-1)?.id ?? null) : null;
  return { level: settings?.level ?? 0, entries, next };
}

/** By the entry's number, or by a command's id for its latest entry. */
export async function readEntry(plant: Plant, id: string, wording: Wording): Promise<LogDetail> {
  const unknown = new Problem("log.unknown", { id: storable(id) }, { status: 404 });
  const isNumber = /^\d{1,15}$/.test(id);
  if (!isNumber && !idSchema.safeParse(id).success) throw unknown;

  return plant.database.snapshot(async (queries) => {
    const filter = isNumber ? { seq: id } : { command: id };
    const [entry] = await findEntries(queries, { ...filter, limit: 1 }, wording);
    if (!entry) throw unknown;
    const [document] = await queries.rows<LogDetail>(readDocument, { seq: entry.id });
    const { input, output, steps, original } = document as LogDetail;
    const bar = replayBar(plant, entry);
    const barText = bar ? wording.problem(bar).message : null;
    return { ...entry, input, output, steps: steps ?? [], original, replayBar: barText };
  });
}

export function replayBar({ engine }: Plant, { type, version }: LogEntry): Problem | undefined {
  const command = engine.commands.get(commandKey({ type, version }));
  const refuse = (code: string): Problem => new Problem(code, { type, version }, { status: 422 });
  if (!command) return refuse("command.unknown-type");
  if (command.internal) return refuse("replay.internal");
  return needsSecret(command) ? refuse("replay.secret") : undefined;
}

async function findEntries(
  queries: Queries,
  filter: LogQuery & { seq?: string },
  wording: Wording,
): Promise<LogEntry[]> {
  const { seq, kind, type, command, code, actor, search, since, until, before, limit } = filter;
  const rows = await queries.rows<Row>(listEntriesSql, {
    ...{ seq, kind, type, command, code, actor, search, since, until, before, limit },
    search_in_json: search && JSON.stringify(search).slice(1, -1),
  });
  return rows.map((row) => ({
    id: Number(row.seq),
    kind: row.kind,
    time: row.logged_at,
    commandId: row.command_id,
    type: row.type,
    version: row.version,
    name: commandName(row.type, wording),
    actor: row.actor_name,
    status: row.status,
    code: row.refusal?.code ?? null,
    message: outcomeText(row.type, row, wording),
    step: row.step,
  }));
}
