import { refusal } from "@/lib/kernel/errors";
import type { CheckProofs } from "@/lib/sync/server/gate";
import { verifySigned } from "./verify";

/** Late work has happened all the same, so only a revoked or unknown key sends it to review. */
export const checkProofs: CheckProofs = async (plant, device, claims) => {
  const states = await verifySigned(
    plant,
    claims.map(({ author, text, proof }) => ({
      text,
      proof,
      account: author,
      device,
      purpose: "command",
    })),
  );
  return states.map((state) => {
    if (state === "revoked" || state === "unknown") return { refusal: refusal(`keys.${state}`) };
    return state === "good" ? {} : { flags: ["late"] };
  });
};
