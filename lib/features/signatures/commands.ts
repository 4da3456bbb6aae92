import { z } from "zod";
import { defineCommand, type Lock } from "@/lib/engine/define";
import { constant, execute, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import { hashToken } from "../identity/secrets";
import { signInput, targetSchema } from "./schemas";
import approveRequest from "./sql/approve-request.sql";
import badProof from "./sql/bad-proof.sql";
import findProof from "./sql/find-proof.sql";
import findSlot from "./sql/find-slot.sql";
import insertProof from "./sql/insert-proof.sql";
import insertSignature from "./sql/insert-signature.sql";
import lockRequests from "./sql/lock-requests.sql";
import slotObstacles from "./sql/slot-obstacles.sql";

const proofSeconds = 120;

export const requestLock: Lock = { statement: lockRequests, rank: 35 };

const targetParameters = {
  request_id: "uuid",
  slot: "integer",
  fingerprint: "text",
  proof_hash: "text",
} as const;

/** Keeps `:target`, and refuses unless the account `signer` can sign it as it was shown. */
function checkSlot(signer: string): Steps {
  return [
    fetchOne("target", findSlot, {
      state: "text",
      role: "text",
      meaning: "text",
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
        "signature.wrong-role",
        "signature.content-changed",
      ],
      { with: { signer_id: signer } },
    ),
  ];
}

/** Sent in the signer's name, once their password has been checked. */
export const issueProof = defineCommand({
  type: "signature.prove",
  right: null,
  internal: true,
  input: targetSchema.extend({ proof: z.string(), holder: idSchema, device: idSchema.optional() }),
  secrets: ["proof", "proof_hash"],
  parameters: { ...targetParameters, holder_id: "uuid" },
  bind: (input) => ({
    ...input,
    request_id: input.request,
    holder_id: input.holder,
    proof_hash: hashToken(input.proof),
  }),
  steps: [
    checkSlot("command.actor_id"),
    execute(insertProof, { with: { seconds: constant(proofSeconds) } }),
  ],
});

/** It changes nothing: its audit entry is the record of the attempt. */
export const recordFailedAttempt = defineCommand({
  type: "signature.fail",
  right: null,
  internal: true,
  input: targetSchema.extend({ login: nameSchema, device: idSchema.optional(), cause: nameSchema }),
  parameters: {},
  bind: () => ({}),
  steps: [],
});

/** Needs no right, because the sender is often an operator on whose tablet a supervisor signs. */
export const sign = defineCommand({
  type: "signature.sign",
  right: null,
  input: signInput,
  secrets: ["proof", "proof_hash", "password"],
  parameters: { ...targetParameters, comment: "text", time_zone: "text" },
  bind: (input) => ({
    ...input,
    request_id: input.request,
    time_zone: input.timeZone,
    proof_hash: hashToken(input.proof),
  }),
  locks: ({ request }) => [{ lock: requestLock, keys: [request] }],
  steps: [
    fetchOne("signer", findProof, { id: "uuid", login: "text", name: "text" }),
    refuseIfAny(badProof, "signature.bad-proof"),
    checkSlot("signer.id"),
    execute(insertSignature),
    execute(approveRequest),
  ],
  output: { signer: "signer.name", login: "signer.login", meaning: "target.meaning" },
});
