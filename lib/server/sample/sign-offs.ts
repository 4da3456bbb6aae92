import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { grantProof } from "@/lib/features/signatures/proofs";
import { listOpenSlots, readSheet } from "@/lib/features/signatures/queries";
import { limits } from "@/lib/kernel/limits";
import { samplePerson } from "./people";

/** Signs every request that is open to the sample's supervisor. */
export async function signSampleRuns(plant: Plant): Promise<void> {
  const signer = await samplePerson(plant, "supervisor");
  const { slots } = await listOpenSlots(plant.database, signer, { limit: limits.pageRows });
  for (const { request, slot } of slots) {
    const { fingerprint } = await readSheet(plant.database, signer, request);
    const target = { request, slot, fingerprint };
    const input = { ...target, proof: await grantProof(plant, signer, signer, target) };
    await apply(plant.engine, { type: "signature.sign", input }, { actor: signer });
  }
}
