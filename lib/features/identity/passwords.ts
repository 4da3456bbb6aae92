import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { consoleActor, may, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { limited, recordFailure, type Attempt } from "./attempts";
import { activeActor } from "./authenticate";
import { checkPassword, claimantOf } from "./check-password";
import type { ResetRequest } from "./schemas";
import { hashResetCode, newResetCode, verifyPassword } from "./secrets";
import badResetCode from "./sql/bad-reset-code.sql";
import recentPasswords from "./sql/recent-passwords.sql";

const olderPasswordsRefused = 4;

/** Only for an owner who has just given their password, or with their reset code. */
export async function choosePassword(
  plant: Plant,
  owner: Actor,
  input: { password: string; code?: string },
): Promise<void> {
  const recent = await plant.database.rows<{ secret_hash: string }>(recentPasswords, {
    id: owner.id,
    older: olderPasswordsRefused,
  });
  const matches = await Promise.all(
    recent.map(({ secret_hash }) => verifyPassword(input.password, secret_hash)),
  );
  if (matches.includes(true)) throw new Problem("password.reused", {}, { status: 422 });
  await apply(plant.engine, { type: "password.change", input }, { actor: owner, internal: true });
}

/** Revokes a password on the word of two people, and gives the code for its owner. */
export async function startReset(
  plant: Plant,
  { witness: credentials, ...reset }: ResetRequest,
  attempt: Attempt & { holder: Actor },
): Promise<string> {
  const { id, name, rights } = await checkPassword(plant, credentials, attempt);
  if (!may({ rights }, "passwords.witness")) {
    throw new Problem("reset.not-authorised", { name }, { status: 422 });
  }
  const input = { ...reset, witness: { id, name }, code: newResetCode() };
  const options = { actor: attempt.holder, internal: true };
  await apply(plant.engine, { type: "password.reset", input }, options);
  return input.code;
}

/** Gives the code with which an administrator chooses a new password. */
export async function recoverFromConsole(
  plant: Plant,
  login: string,
  reason: string,
): Promise<string> {
  const found = await claimantOf(plant, login);
  if (!found) throw new Problem("account.unknown");
  const input = { id: found.id, login: found.login, reason, code: newResetCode() };
  const options = { actor: consoleActor, internal: true };
  await apply(plant.engine, { type: "account.recover", input }, options);
  return input.code;
}

/** The person whose reset code this is. */
export function checkResetCode(
  plant: Plant,
  { login, code }: { login: string; code: string },
  attempt: Attempt,
): Promise<Actor> {
  return limited(plant, attempt, async () => {
    const claimant = await claimantOf(plant, login);
    const [isWrong] = await plant.database.rows(badResetCode, {
      account_id: claimant?.id,
      code_hash: hashResetCode(code),
    });
    const isUsable = claimant && !isWrong && !claimant.is_locked && !claimant.is_badge_revoked;
    const owner = isUsable && (await activeActor(plant, claimant.id));
    if (owner) return owner;
    await recordFailure(plant, attempt, "wrong-code", claimant);
    throw new Problem("reset.wrong-code", {}, { status: 422 });
  });
}
