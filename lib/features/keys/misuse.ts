import type { Plant } from "@/lib/engine/plant";
import { sendAlert } from "../alerts/raise";
import type { KeyState } from "./schemas";

/** Raises an alert for each person who has a revoked key among those that were used. */
export async function alertIfRevoked(
  plant: Plant,
  used: readonly ({ state: KeyState; login: string } | undefined)[],
): Promise<void> {
  const owners = used.flatMap((key) => (key?.state === "revoked" ? [key.login] : []));
  for (const subject of new Set(owners)) {
    const facts = { credential: "key" };
    await sendAlert(plant, { kind: "revoked-credential", topic: "security", subject, facts });
  }
}
