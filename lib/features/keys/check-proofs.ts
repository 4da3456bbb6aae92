import { refusal } from "@/lib/kernel/errors";
import type { CheckProofs } from "@/lib/sync/server/gate";
import { alertIfRevoked } from "./misuse";
import { findSigningKeys } from "./verify";

/** Late work has happened all the same, so only a revoked or unknown key sends it to review. */
export const checkProofs: CheckProofs = async (plant, device, claims) => {
  const keys = await findSigningKeys(
    plant.database,
    claims.map(({ author, text, proof }) => ({
      text,
      proof,
      account: author,
      device,
      purpose: "command",
    })),
  );
  await alertIfRevoked(plant, keys);
  return keys.map((key) => {
    const state = key?.state ?? "unknown";
    if (state === "revoked" || state === "unknown") return { refusal: refusal(`keys.${state}`) };
    return state === "good" ? {} : { flags: ["late"] };
  });
};
