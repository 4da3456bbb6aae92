import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import { refuseUnlessMaySign } from "../identity/may-sign";
import { hashToken } from "../identity/secrets";
import { signInput, targetSchema } from "./schemas";
import badProof from "./sql/bad-proof.sql";
import changedContent from "./sql/changed-content.sql";
import findProof from "./sql/find-proof.sql";
import insertProof from "./sql/insert-proof.sql";
import useProof from "./sql/use-proof.sql";
import { addSignature, carryingAction, checkSlot, lockingRequest } from "./steps";
import { signatureOutput, signatureParameters } from "./steps";

const proofSeconds = 120;

const checkContent = refuseIfAny(changedContent, "signature.content-changed");

/** Sent in the signer's name, once their password has been checked. */
export const issueProof = defineCommand({
  type: "signature.prove",
  right: null,
  internal: true,
  input: targetSchema.extend({ proof: z.string(), holder: idSchema }),
  secrets: ["proof", "proof_hash"],
  parameters: {
    request_id: "uuid",
    slot: "integer",
    fingerprint: "text",
    proof_hash: "text",
    holder_id: "uuid",
  },
  bind: (input) => ({
    ...input,
    request_id: input.request,
    holder_id: input.holder,
    proof_hash: hashToken(input.proof),
  }),
  steps: [
    refuseUnlessMaySign("command.actor_id"),
    checkSlot("command.actor_id"),
    checkContent,
    execute(insertProof, { with: { seconds: constant(proofSeconds) } }),
  ],
});

/** It changes nothing: its audit entry is the record of the attempt. */
export const recordFailedAttempt = defineCommand({
  type: "signature.fail",
  right: null,
  internal: true,
  input: targetSchema.extend({
    login: nameSchema.optional(),
    device: idSchema.optional(),
    cause: nameSchema,
  }),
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
  parameters: { ...signatureParameters, fingerprint: "text", proof_hash: "text" },
  bind: (input) => ({
    ...input,
    request_id: input.request,
    time_zone: input.timeZone,
    proof_hash: hashToken(input.proof),
    action_follows: false,
  }),
  locks: lockingRequest,
  steps: [
    fetchOne("signer", findProof, { id: "uuid", login: "text", name: "text" }),
    refuseIfAny(badProof, "signature.bad-proof"),
    refuseUnlessMaySign("signer.id"),
    checkSlot("signer.id"),
    checkContent,
    addSignature,
    execute(useProof),
  ],
  carries: carryingAction,
  output: signatureOutput,
});
