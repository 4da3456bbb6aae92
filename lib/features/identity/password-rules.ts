import { refuseIfAny } from "@/lib/engine/steps";
import { fold } from "@/lib/kernel/names";
import { hashPassword } from "./secrets";
import weakPassword from "./sql/weak-password.sql";

const fewestDifferentCharacters = 5;

export const passwordParameters = {
  secret_hash: "text",
  secret_length: "integer",
  is_obvious: "boolean",
} as const;

export const passwordSecrets = ["password", "secret_hash", "secret_length"];

/** What the database may know of a new password. */
export async function passwordValues(
  password: string,
  login: string,
): Promise<{ secret_hash: string; secret_length: number; is_obvious: boolean }> {
  return {
    secret_hash: await hashPassword(password),
    secret_length: Array.from(password).length,
    is_obvious:
      fold(password) === fold(login) || new Set(password).size < fewestDifferentCharacters,
  };
}

export const refuseWeakPassword = refuseIfAny(weakPassword, ["password.short", "password.obvious"]);
