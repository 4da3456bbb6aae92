import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { pageLimitSchema } from "@/lib/http/query";
import { limits } from "@/lib/kernel/limits";
import { Problem } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { idSchema } from "@/lib/kernel/names";
import { commandName } from "../logs/catalogue";
import { outcomeText, type StoredOutcome } from "../logs/outcome-text";
import { type Timer, type TimerDetail, type TimerOutcome, type TimerPage } from "./schemas";
import listTimersSql from "./sql/list-timers.sql";

export const timerQuery = z.strictObject({
  state: z.enum(["active", "ended"]).optional(),
  before: z.coerce.number().int().min(1).optional(),
  limit: pageLimitSchema,
});

interface OutcomeRow extends StoredOutcome, Pick<TimerOutcome, "status"> {
  due_at: string;
  fired_at: string;
  command_id: string;
}

interface Row extends Pick<TimerDetail, "id" | "name" | "rule" | "state" | "fired" | "input"> {
  command_seq: string;
  type: string;
  version: number;
  time_zone: string;
  next_at: string | null;
  creator_name: string;
  not_applied: number;
  outcomes: OutcomeRow[];
}

/** Newest first, each with its last outcome only. */
export async function listTimers(
  database: Queries,
  { state, before, limit }: z.output<typeof timerQuery>,
  wording: Wording,
): Promise<TimerPage> {
  const values = { id: null, state, before, limit: limit + 1, outcomes: 1 };
  const rows = await database.rows<Row>(listTimersSql, values);
  return {
    timers: rows.slice(0, limit).map((row) => toTimer(row, wording)),
    next: rows.length > limit ? Number(rows[limit - 1]?.command_seq) : null,
  };
}

export async function readTimer(
  database: Queries,
  id: string,
  wording: Wording,
): Promise<TimerDetail> {
  const values = { id, state: null, before: null, limit: 1, outcomes: limits.timerOutcomesKept };
  const isId = idSchema.safeParse(id).success;
  const [row] = isId ? await database.rows<Row>(listTimersSql, values) : [];
  if (!row) throw new Problem("timer.unknown", {}, { status: 404 });
  return { ...toTimer(row, wording), input: row.input };
}

function toTimer(row: Row, wording: Wording): Timer {
  const { id, name, type, version, rule, state, fired } = row;
  return {
    ...{ id, name, rule, state, fired },
    command: { type, version, name: commandName(type, wording) },
    timeZone: row.time_zone,
    nextAt: row.next_at,
    creator: row.creator_name,
    notApplied: row.not_applied,
    outcomes: row.outcomes.map((outcome) => ({
      dueAt: new Date(outcome.due_at).toISOString(),
      firedAt: new Date(outcome.fired_at).toISOString(),
      commandId: outcome.command_id,
      status: outcome.status,
      code: outcome.refusal?.code ?? null,
      message: outcomeText(type, outcome, wording),
    })),
  };
}
