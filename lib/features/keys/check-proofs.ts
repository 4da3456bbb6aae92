import { refusal } from "@/lib/kernel/errors";
import type { CheckProofs } from "@/lib/sync/server/gate";
import { sendAlert } from "../alerts/raise";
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
  const misused = keys.flatMap((key) => (key?.state === "revoked" ? [key.login] : []));
  for (const subject of new Set(misused)) {
    const facts = { credential: "key" };
    await sendAlert(plant, { kind: "revoked-credential", topic: "security", subject, facts });
  }
  return keys.map((key) => {
    const state = key?.state ?? "unknown";
    if (state === "revoked" || state === "unknown") return { refusal: refusal(`keys.${state}`) };
    return state === "good" ? {} : { flags: ["late"] };
  });
};
