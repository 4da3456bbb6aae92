import { randomUUID } from "node:crypto";
import { expect } from "vitest";

/** Sends a command and asks for the signatures that it needs. Gives any other refusal as `error`. */
export async function askToSign(sender, type, input) {
  const error = await sender.refused(type, input);
  if (error.code !== "signature.needed") return { error };
  const action = { id: randomUUID(), type, input };
  const scenarios = error.details.rows.map(({ scenario }) => scenario);
  const { request } = await sender.apply("signature.request", { action, scenarios });
  return { request, action: action.id };
}

/** Signs a slot, by default the first unsigned one, as `signer` from `plant.person`. */
export async function signRequest(signer, request, { slot, ...verdict } = {}) {
  const { user } = await signer.get("/api/session");
  const sheet = await signer.get(`/api/signature-requests/${request}`);
  const target = {
    request,
    slot: slot ?? sheet.request.slots.find(({ signature }) => !signature)?.slot ?? 1,
    fingerprint: sheet.fingerprint,
  };
  const credentials = { login: user.login, password: signer.password };
  const { body } = await signer.request("POST", "/api/signature-proofs", {
    ...target,
    ...credentials,
  });
  if (body.error) return { status: "refused", error: body.error };
  return signer.send("signature.sign", { ...target, ...body, decision: "approved", ...verdict });
}

/**
 * Sends a command that needs signatures, and has each of `signers` sign it in turn. Gives the
 * command's own result, or the first refusal.
 */
export async function sendSigned(sender, type, input, ...signers) {
  const { error, request, action } = await askToSign(sender, type, input);
  if (error) return { status: "refused", error };
  let signed;
  for (const signer of signers.length > 0 ? signers : [sender]) {
    signed = await signRequest(signer, request, { comment: "Checked" });
    if (signed.error) return signed;
  }
  expect(signed.output.state).toBe("approved");
  return sender.send(type, input, action);
}

/** Expects it to apply, and gives its output. */
export async function applySigned(...sending) {
  const { error, output } = await sendSigned(...sending);
  expect(error).toBeNull();
  return output;
}
