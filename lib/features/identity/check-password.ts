import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import type { Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { limited, recordFailure, type Attempt } from "./attempts";
import { activeActor } from "./authenticate";
import { rememberChecked, wasJustChecked } from "./just-checked";
import type { Credentials, FailureCause } from "./schemas";
import { verifyPassword } from "./secrets";
import findClaimant from "./sql/find-claimant.sql";
import { inOrder } from "./throttle";

export interface Claimant {
  id: string;
  login: string;
  active: boolean;
  failures: number;
  is_locked: boolean;
  is_badge_revoked: boolean;
  secret_hash: string | null;
  revoked_hash: string | null;
}

/** The person whose user ID or badge this is, whatever has become of either. */
export async function claimantOf(plant: Plant, login: string): Promise<Claimant | undefined> {
  return (await plant.database.rows<Claimant>(findClaimant, { login }))[0];
}

/**
 * The one check of a password. It records a failure and counts it towards a lock, and refuses in
 * the same words whatever the cause.
 */
export function checkPassword(
  plant: Plant,
  { login, password }: Credentials,
  attempt: Attempt,
): Promise<Actor> {
  async function check(): Promise<Actor> {
    const claimant = await claimantOf(plant, login);
    const cause = await causeOfFailure(claimant, password);
    const actor = claimant && !cause ? await activeActor(plant, claimant.id) : undefined;
    if (!actor) {
      await recordFailure(plant, attempt, cause ?? "deactivated", claimant);
      // To someone who is logged in, 401 would say that their own login has ended.
      throw new Problem("login.wrong", {}, { status: attempt.holder ? 422 : 401 });
    }
    if (claimant?.secret_hash) rememberChecked(claimant.secret_hash, password);
    if (claimant?.failures) {
      await apply(plant.engine, { type: "login.succeed", input: {} }, { actor, internal: true });
    }
    return actor;
  }
  // Guesses sent together would otherwise all be checked before the first of them counts.
  return limited(plant, attempt, () => inOrder(fold(login), check));
}

async function causeOfFailure(
  claimant: Claimant | undefined,
  password: string,
): Promise<FailureCause | undefined> {
  const hash = claimant?.secret_hash ?? undefined;
  const [isRight, isRevoked] =
    hash && wasJustChecked(hash, password)
      ? [true, false]
      : await Promise.all([
          verifyPassword(password, hash),
          claimant?.revoked_hash && verifyPassword(password, claimant.revoked_hash),
        ]);
  if (!claimant) return "unknown-id";
  if (claimant.is_badge_revoked) return "revoked-badge";
  if (!isRight) return isRevoked ? "revoked-password" : "wrong-password";
  if (!claimant.active) return "deactivated";
  return claimant.is_locked ? "locked" : undefined;
}
