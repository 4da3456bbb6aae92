import { createHash } from "node:crypto";
import { defineCommand } from "@/lib/engine/define";
import { fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { refuseUnlessMaySign } from "../identity/may-sign";
import { isSignedBy } from "../keys/verify";
import findKeyHolder from "./sql/find-key-holder.sql";
import keyProblems from "./sql/key-problems.sql";
import offlineProblems from "./sql/offline-problems.sql";
import { canonical, signOfflineInput, statementText, type SignedStatement } from "./statement";
import { addSignature, carryingAction, checkSlot, lockingRequest } from "./steps";
import { signatureOutput, signatureParameters } from "./steps";

export interface Evidence {
  statement: SignedStatement;
  shown: unknown;
  key: string;
  signature: string;
}

/** Whether this key signed the statement, and the statement is about what was shown. */
export function isGenuine({ statement, shown, signature }: Evidence, publicKey: string): boolean {
  return (
    createHash("sha256").update(canonical(shown)).digest("hex") === statement.content &&
    isSignedBy(publicKey, statementText(statement), signature)
  );
}

/** Every check of an online signature is made again here, as things stand when it arrives. */
export const signOffline = defineCommand({
  type: "signature.sign-offline",
  right: null,
  input: signOfflineInput,
  parameters: {
    ...signatureParameters,
    is_genuine: "boolean",
    key_id: "uuid",
    public_key: "text",
    claimed_plant: "uuid",
    claimed_device: "uuid",
    claimed_signer: "uuid",
    claimed_command: "uuid",
    claimed_subject: "jsonb",
    claimed_meaning: "text",
  },
  bind({ statement, shown, key, signature, publicKey, actionFollows }) {
    const evidence = { statement, shown, key, signature };
    return {
      request_id: statement.request,
      slot: statement.slot,
      decision: statement.decision,
      comment: statement.comment,
      time_zone: statement.timeZone,
      evidence,
      action_follows: actionFollows,
      is_genuine: isGenuine(evidence, publicKey),
      key_id: key,
      public_key: publicKey,
      claimed_plant: statement.plant,
      claimed_device: statement.device,
      claimed_signer: statement.signer,
      claimed_command: statement.command,
      claimed_subject: statement.record,
      claimed_meaning: statement.meaning,
    };
  },
  locks: ({ statement }) => lockingRequest(statement),
  steps: [
    fetchOne("signer", findKeyHolder, {
      id: "uuid",
      login: "text",
      name: "text",
      key_state: "text",
    }),
    refuseIfAny(keyProblems, ["signature.not-genuine", "signature.key-ended"]),
    refuseUnlessMaySign("signer.id"),
    checkSlot("signer.id"),
    refuseIfAny(offlineProblems, [
      "signature.online-only",
      "signature.other-record",
      "signature.other-content",
    ]),
    addSignature,
  ],
  carries: {
    ...carryingAction,
    list: async ({ statement, actionFollows }, from) =>
      actionFollows ? [] : carryingAction.list(statement, from),
  },
  output: signatureOutput,
});
