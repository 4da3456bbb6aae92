import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import type { Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { checkCredentials } from "../identity/authenticate";
import { newToken } from "../identity/secrets";
import type { ProofRequest, SigningTarget } from "./schemas";

/** Exchanges a user ID and password for a proof that `holder`, who is logged in, can use once. */
export async function proveIdentity(
  plant: Plant,
  holder: Actor,
  { login, password, ...target }: ProofRequest,
): Promise<string> {
  try {
    if (holder.kind !== "person") throw new Problem("signature.not-a-person", {}, { status: 403 });
    const signer = await checkCredentials(plant, { login, password });
    // Not 401, which would say that the holder's own login has ended.
    if (!signer) throw new Problem("login.wrong", {}, { status: 422 });
    return await grantProof(plant, signer, holder, target);
  } catch (error) {
    if (error instanceof Problem) {
      const failure = { type: "signature.fail", input: { ...target, login, cause: error.code } };
      await apply(plant.engine, failure, { actor: holder, internal: true });
    }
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
