import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute } from "@/lib/engine/steps";
import { newPasswordSchema } from "./schemas";
import { hashPassword, hashToken } from "./secrets";
import deleteSession from "./sql/delete-session.sql";
import insertSession from "./sql/insert-session.sql";
import setPassword from "./sql/set-password.sql";

/** Long enough for a tablet to ride out an outage without a new login. */
export const sessionDays = 14;

const aboutSession = {
  right: null,
  internal: true,
  input: z.strictObject({ token: z.string() }),
  secrets: ["token", "token_hash"],
  parameters: { token_hash: "text" },
  bind: ({ token }: { token: string }) => ({ token_hash: hashToken(token) }),
} as const;

export const openSession = defineCommand({
  ...aboutSession,
  type: "session.open",
  steps: [execute(insertSession, { with: { days: constant(sessionDays) } })],
});

export const closeSession = defineCommand({
  ...aboutSession,
  type: "session.close",
  steps: [execute(deleteSession)],
});

export const changePassword = defineCommand({
  type: "password.change",
  right: null,
  internal: true,
  input: z.strictObject({ password: newPasswordSchema }),
  secrets: ["password", "secret_hash"],
  parameters: { secret_hash: "text" },
  bind: async ({ password }) => ({ secret_hash: await hashPassword(password) }),
  steps: [execute(setPassword)],
});
