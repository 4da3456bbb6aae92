import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import type { Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import type { Attempt } from "../identity/attempts";
import { checkPassword } from "../identity/check-password";
import { newToken } from "../identity/secrets";
import type { ProofRequest, SigningTarget } from "./schemas";

/** Exchanges a user ID and password for a proof that `holder`, who is logged in, can use once. */
export async function proveIdentity(
  plant: Plant,
  attempt: Attempt & { holder: Actor },
  { login, password, ...target }: ProofRequest,
): Promise<string> {
  const { holder, device } = attempt;
  // What was typed is never recorded, since it may be a password in the wrong field.
  async function recordFailure(cause: string, signer?: Actor): Promise<void> {
    const input = { ...target, login: signer?.login, device, cause };
    await apply(plant.engine, { type: "signature.fail", input }, { actor: holder, internal: true });
  }

  if (holder.kind !== "person") {
    await recordFailure("signature.not-a-person");
    throw new Problem("signature.not-a-person", {}, { status: 403 });
  }
  const credentials = { login, password };
  const signer = await checkPassword(plant, credentials, { ...attempt, request: target.request });
  try {
    return await grantProof(plant, signer, holder, target);
  } catch (error) {
    if (error instanceof Problem) await recordFailure(error.code, signer);
    throw error;
  }
}

/** Only for a signer whose password the caller has checked. */
export async function grantProof(
  plant: Plant,
  signer: Actor,
  holder: Actor,
  target: SigningTarget,
): Promise<string> {
  const proof = newToken();
  const input = { ...target, proof, holder: holder.id };
  await apply(plant.engine, { type: "signature.prove", input }, { actor: signer, internal: true });
  return proof;
}
