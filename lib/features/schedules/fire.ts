import type { Queries } from "@/lib/db/database";
import { isContention, isOutage } from "@/lib/db/faults";
import type { Outcome } from "@/lib/engine/batch";
import type { Plant } from "@/lib/engine/plant";
import { limits } from "@/lib/kernel/limits";
import { consoleActor, may, type Actor } from "@/lib/kernel/actor";
import { secondMs } from "@/lib/kernel/dates";
import { errorText, refusal } from "@/lib/kernel/errors";
import { storable } from "@/lib/kernel/names";
import type { Job } from "../feature";
import { withRights, type Account } from "../identity/authenticate";
import type { StoredOutcome } from "../logs/outcome-text";
import { manageTimers } from "./commands";
import { nextOccurrence, occurrenceId } from "./occurrences";
import { type Rule } from "./schemas";
import claimTimer from "./sql/claim-timer.sql";
import dueTimers from "./sql/due-timers.sql";
import earlierAnswer from "./sql/earlier-answer.sql";
import findCreator from "./sql/find-creator.sql";
import recordOutcome from "./sql/record-outcome.sql";

interface DueTimer {
  id: string;
  type: string;
  version: number;
  input: unknown;
  rule: Rule;
  time_zone: string;
  creator_id: string;
  creator_name: string;
  next_at: string;
}

/** So that catching up after a long stop never holds up the server's own stopping. */
const roundsPerRun = 25;

/** Runs what is due, one occurrence of each timer in turn. `now` is the database's by default. */
export async function fireDueTimers(plant: Plant, now?: string): Promise<void> {
  for (let round = 0; round < roundsPerRun; round++) {
    const due = await plant.database.rows<{ id: string }>(dueTimers, { now });
    const faults: unknown[] = [];
    let hasFired = false;
    for (const { id } of due) {
      try {
        if (await fireOnce(plant, id, now)) hasFired = true;
      } catch (error) {
        // It stays due, and must not keep the others waiting.
        faults.push(error);
      }
    }
    if (faults.length > 0) throw faults[0];
    if (!hasFired) return;
  }
}

function fireOnce(plant: Plant, id: string, now: string | undefined): Promise<boolean> {
  return plant.database.transaction(async (queries) => {
    const [timer] = await queries.rows<DueTimer>(claimTimer, { id, now });
    if (!timer) return false;
    const dueMs = Date.parse(timer.next_at);
    const commandId = occurrenceId(id, dueMs);
    const outcome = await runCommand(plant, queries, timer, commandId);
    const nextMs = nextOccurrence(timer.rule, timer.time_zone, dueMs);
    await queries.rows(recordOutcome, {
      ...outcome,
      id,
      status: outcome.error !== null ? "failed" : outcome.refusal ? "refused" : "applied",
      command_id: commandId,
      due_at: timer.next_at,
      next_at: nextMs === null ? null : new Date(nextMs).toISOString(),
      kept: limits.timerOutcomesKept,
    });
    return true;
  });
}

async function runCommand(
  plant: Plant,
  queries: Queries,
  { type, version, input, creator_id, creator_name }: DueTimer,
  id: string,
): Promise<StoredOutcome> {
  // A crash can come between the command and the record of its outcome.
  const [earlier] = await queries.rows<StoredOutcome>(earlierAnswer, { id, actor_id: creator_id });
  if (earlier) return earlier;

  const actor = await creatorNow(plant, queries, creator_id);
  if (!actor || !may(actor, manageTimers)) {
    const barred = refusal("timer.creator-barred", { name: creator_name });
    return { output: null, refusal: barred, error: null };
  }
  try {
    const [outcome] = await plant.engine.submit([{ id, type, version, input }], { actor });
    return { ...(outcome as Outcome), error: null };
  } catch (error) {
    if (isOutage(error) || isContention(error)) throw error;
    return { output: null, refusal: null, error: storable(errorText(error)) };
  }
}

async function creatorNow(plant: Plant, queries: Queries, id: string): Promise<Actor | undefined> {
  const [account] = await queries.rows<Account>(findCreator, { id });
  if (account) return withRights(plant, account);
  return id === consoleActor.id ? consoleActor : undefined;
}

export const timerJob: Job = {
  name: "fire the timers",
  everyMs: secondMs,
  run: (plant) => fireDueTimers(plant),
};
