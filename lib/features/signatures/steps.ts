import type { Queries } from "@/lib/db/database";
import type { Lock, LockClaim } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny, type Step, type Steps } from "@/lib/engine/steps";
import type { Carried } from "@/lib/engine/submission";
import { consoleActor } from "@/lib/kernel/actor";
import actionNotCarried from "./sql/action-not-carried.sql";
import decisionProblems from "./sql/decision-problems.sql";
import findSlot from "./sql/find-slot.sql";
import insertSignature from "./sql/insert-signature.sql";
import judgeRequest from "./sql/judge-request.sql";
import lockRequests from "./sql/lock-requests.sql";
import readAction from "./sql/read-action.sql";
import settleRequest from "./sql/settle-request.sql";
import slotObstacles from "./sql/slot-obstacles.sql";
import unsignedSources from "./sql/unsigned-sources.sql";

export const requestLock: Lock = { statement: lockRequests, rank: 35 };

export function lockingRequest({ request }: { request: string }): LockClaim[] {
  return [{ lock: requestLock, keys: [request] }];
}

/** Keeps `:target`, and refuses unless the account `signer` can sign that slot now. */
export function checkSlot(signer: string): Steps {
  return [
    fetchOne("target", findSlot, {
      state: "text",
      subject_kind: "text",
      subject_id: "uuid",
      subject_version: "integer",
      rules: "jsonb",
      rule: "jsonb",
      signed_by: "text",
      content: "jsonb",
      fingerprint: "text",
    }),
    refuseIfAny(
      slotObstacles,
      [
        "signature.unknown-request",
        "signature.already-signed",
        "signature.lapsed",
        "signature.ended",
        "signature.wrong-role",
        "signature.signed-another",
        "signature.own-work",
        "signature.out-of-turn",
      ],
      { with: { signer_id: signer } },
    ),
  ];
}

export const signatureParameters = {
  request_id: "uuid",
  slot: "integer",
  decision: "text",
  comment: "text",
  time_zone: "text",
  evidence: "jsonb",
  action_follows: "boolean",
} as const;

/** Adds the signature of `:signer` to `:target`, and keeps what that comes to as `:verdict`. */
export const addSignature: Steps = [
  refuseIfAny(decisionProblems, [
    "signature.approve-only",
    "signature.needs-decision",
    "signature.needs-comment",
  ]),
  execute(insertSignature),
  fetchOne("verdict", judgeRequest, {
    outcome: "text",
    state: "text",
    meaning: "text",
    acts: "boolean",
    context: "jsonb",
  }),
  refuseIfAny(actionNotCarried, "signature.unknown-request", { onlyIf: "verdict.acts" }),
  execute(settleRequest),
];

export const signatureOutput = {
  signer: "signer.name",
  login: "signer.login",
  meaning: "verdict.meaning",
  state: "verdict.state",
};

/** The last signature and the action that it approves are one command. */
export const carryingAction = {
  async list({ request }: { request: string }, from: { database: Queries }): Promise<Carried[]> {
    type Row = Carried & { inReview: Partial<Carried> | null };
    const rows = await from.database.rows<Row>(readAction, { id: request });
    return rows.map(({ inReview, author, ...action }) => ({
      ...action,
      ...inReview,
      // The console has no account.
      author: author?.id === consoleActor.id ? consoleActor : author,
    }));
  },
  onlyIf: "verdict.acts",
  context: "verdict.context",
};

/**
 * Refuses the lots in the column `lot_id` of a list if an unsigned run made them, or made what they
 * were split, merged or blended from.
 */
export function refuseUnsigned(list: string): Step {
  return refuseIfAny(unsignedSources, "lot.awaiting-sign-off", {
    with: { draws: list },
    onlyIf: list,
  });
}
