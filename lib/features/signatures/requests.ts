import { z } from "zod";
import { fingerprintOf } from "@/lib/engine/admit";
import { defineCommand } from "@/lib/engine/define";
import { apply } from "@/lib/engine/results";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { consoleActor, may } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { idSchema } from "@/lib/kernel/names";
import type { Job } from "../feature";
import { runActionKey } from "./action-key";
import { abortInput, requestInput } from "./schemas";
import { checkSlotRules } from "./set-up";
import abortEarlier from "./sql/abort-earlier.sql";
import abortProblems from "./sql/abort-problems.sql";
import abortRequestSql from "./sql/abort-request.sql";
import askAgainProblems from "./sql/ask-again-problems.sql";
import askAgainSql from "./sql/ask-again.sql";
import closeRequestsSql from "./sql/close-requests.sql";
import findRequestSql from "./sql/find-request.sql";
import insertRequest from "./sql/insert-request.sql";
import listOverdue from "./sql/list-overdue.sql";
import requestProblems from "./sql/request-problems.sql";
import { lockingRequest, requestLock } from "./steps";

/** The request takes this command's id. For an action, the sender needs the action's own right. */
export const openRequest = defineCommand({
  type: "signature.request",
  right: null,
  input: requestInput,
  parameters: {
    subject_id: "uuid",
    run_id: "uuid",
    scenarios: rows({ code: "text" }),
    rules: "jsonb",
    action: "jsonb",
    action_fingerprint: "text",
    action_key: "text",
    rights: rows({ name: "text" }),
  },
  bind({ action, run, scenarios = [], oneOff }, actor) {
    const common = {
      scenarios: [...new Set(scenarios)].map((code) => ({ code })),
      rules: oneOff,
      rights: actor.rights.map((name) => ({ name })),
    };
    if (!action) return { ...common, subject_id: run, run_id: run };
    const { id, ...command } = action;
    const fingerprint = fingerprintOf(command);
    return {
      ...common,
      subject_id: id,
      run_id: idSchema.safeParse(command.input.run).data,
      action: command,
      action_fingerprint: fingerprint,
      action_key: runActionKey(command) ?? `${actor.id} ${fingerprint}`,
    };
  },
  steps: [
    refuseIfAny(requestProblems, [
      "signature.not-guardable",
      "forbidden",
      "scenario.unknown",
      "run.unknown",
      "command.id-reused",
    ]),
    checkSlotRules,
    execute(abortEarlier, { onlyIf: "action_key" }),
    execute(insertRequest),
  ],
  constraints: { signature_requests_action: "signature.asked-twice" },
  output: { request: "command.id" },
});

const findRequest = fetchOne("request", findRequestSql, {
  state: "text",
  subject_kind: "text",
  opened_by_id: "uuid",
  replaced_seq: "bigint",
});

export const abortRequest = defineCommand({
  type: "signature.abort",
  right: null,
  input: abortInput,
  parameters: { request_id: "uuid", reason: "text", may_abort_any: "boolean" },
  bind: ({ request, reason }, actor) => ({
    request_id: request,
    reason,
    may_abort_any: may(actor, "signatures.oversee"),
  }),
  locks: lockingRequest,
  steps: [
    findRequest,
    refuseIfAny(abortProblems, [
      "signature.unknown-request",
      "signature.not-requester",
      "signature.ended",
    ]),
    execute(abortRequestSql),
  ],
});

/** A new attempt at a run's request that came to nothing. For an action, send the action again. */
export const askAgain = defineCommand({
  type: "signature.ask-again",
  right: "signatures.sign",
  input: z.strictObject({ request: idSchema }),
  parameters: { request_id: "uuid", requests: rows({ id: "uuid" }) },
  bind: ({ request }) => ({ request_id: request, requests: [{ id: request }] }),
  locks: lockingRequest,
  steps: [
    findRequest,
    refuseIfAny(askAgainProblems, ["signature.unknown-request", "signature.not-repeatable"]),
    execute(closeRequestsSql),
    fetchOne("asked", askAgainSql, { id: "uuid" }),
  ],
  output: { request: "asked.id" },
});

export const closeRequests = defineCommand({
  type: "signature.close",
  right: null,
  internal: true,
  input: z.strictObject({ requests: z.array(idSchema) }),
  parameters: { requests: rows({ id: "uuid" }) },
  bind: ({ requests }) => ({ requests: requests.map((id) => ({ id })) }),
  locks: ({ requests }) => [{ lock: requestLock, keys: requests }],
  steps: [execute(closeRequestsSql)],
});

/** Gives each request that time or a change has ended its audit entry, and tells the tablets. */
export const closeOverdue: Job = {
  name: "close overdue signature requests",
  everyMs: 30_000,
  run: ({ database, engine }) =>
    database.transaction(async (queries) => {
      // Servers take turns, so that a closing gets one entry.
      await queries.raw("select pg_advisory_xact_lock(hashtext('overdue requests'), 0)");
      const overdue = await queries.rows<{ id: string }>(listOverdue, {
        limit: limits.smallSetRows,
      });
      if (overdue.length === 0) return;
      const command = {
        type: closeRequests.type,
        input: { requests: overdue.map(({ id }) => id) },
      };
      await apply(engine, command, { actor: consoleActor, internal: true });
    }),
};
