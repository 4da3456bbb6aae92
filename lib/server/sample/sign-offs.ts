import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { checkCredentials } from "@/lib/features/identity/authenticate";
import { sampleLogins } from "@/lib/features/identity/sample-logins";
import { grantProof } from "@/lib/features/signatures/proofs";
import { listOpenSlots, readSheet } from "@/lib/features/signatures/queries";
import type { Actor } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";

/**
 * Signs every request that is open to the sample's supervisor. Checking a password is slow on
 * purpose, so a caller who has checked the supervisor's already can pass them in.
 */
export async function signSampleRuns(plant: Plant, supervisor?: Actor): Promise<void> {
  const signer = supervisor ?? (await sampleSupervisor(plant));
  const { slots } = await listOpenSlots(plant.database, signer, { limit: limits.pageRows });
  for (const { request, slot } of slots) {
    const { fingerprint } = await readSheet(plant.database, signer, request);
    const target = { request, slot, fingerprint };
    const input = { ...target, proof: await grantProof(plant, signer, signer, target) };
    await apply(plant.engine, { type: "signature.sign", input }, { actor: signer });
  }
}

async function sampleSupervisor(plant: Plant): Promise<Actor> {
  const credentials = sampleLogins.find(({ login }) => login === "supervisor");
  const supervisor = credentials && (await checkCredentials(plant, credentials));
  if (!supervisor) throw new Error("Only the sample plant has a sample supervisor");
  return supervisor;
}
