import { z } from "zod";
import { defineCommand, type Lock } from "@/lib/engine/define";
import { execute, fetchOne, makeIds, refuseIfAny } from "@/lib/engine/steps";
import { idSchema } from "@/lib/kernel/names";
import { firstOccurrence } from "./occurrences";
import { timerInput } from "./schemas";
import cancelProblems from "./sql/cancel-problems.sql";
import cancelTimerSql from "./sql/cancel-timer.sql";
import findTimer from "./sql/find-timer.sql";
import insertTimer from "./sql/insert-timer.sql";
import lockTimers from "./sql/lock-timers.sql";
import timePassed from "./sql/time-passed.sql";

export const manageTimers = "timers.manage";

/**
 * A timer stays locked while its command runs on another connection. Whoever waits for it must hold
 * no other lock, or PostgreSQL could not see the deadlock.
 */
export const timerLock: Lock = { statement: lockTimers, rank: 0 };

/** Internal, because its route must first check the command that it would store. */
export const createTimer = defineCommand({
  type: "timer.create",
  right: manageTimers,
  internal: true,
  input: timerInput,
  parameters: {
    name: "text",
    type: "text",
    version: "integer",
    input: "jsonb",
    rule: "jsonb",
    time_zone: "text",
    first_at: "timestamptz",
    is_once: "boolean",
  },
  bind: ({ name, command, rule, timeZone }) => ({
    ...command,
    name,
    rule,
    time_zone: timeZone,
    first_at: new Date(firstOccurrence(rule, timeZone, Date.now())).toISOString(),
    is_once: rule.kind === "once",
  }),
  steps: [
    makeIds("timer_id"),
    refuseIfAny(timePassed, "timer.time-passed", { onlyIf: "is_once" }),
    execute(insertTimer),
  ],
  output: { id: "timer_id", name: "name", nextAt: "first_at" },
});

export const cancelTimer = defineCommand({
  type: "timer.cancel",
  right: manageTimers,
  input: z.strictObject({ id: idSchema }),
  parameters: { timer_id: "uuid" },
  bind: ({ id }) => ({ timer_id: id }),
  locks: ({ id }) => [{ lock: timerLock, keys: [id] }],
  steps: [
    fetchOne("timer", findTimer, { name: "text", state: "text" }),
    refuseIfAny(cancelProblems, ["timer.unknown", "timer.ended"]),
    execute(cancelTimerSql),
  ],
  output: { name: "timer.name" },
});
