import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute } from "@/lib/engine/steps";
import { idSchema } from "@/lib/kernel/names";
import { hashToken } from "./secrets";
import deleteSession from "./sql/delete-session.sql";
import insertSession from "./sql/insert-session.sql";

/** However busy a login stays. */
export const sessionDays = 14;

export const openSession = defineCommand({
  type: "session.open",
  right: null,
  internal: true,
  input: z.strictObject({
    token: z.string(),
    replaces: z.string().optional(),
    device: idSchema.optional(),
  }),
  secrets: ["token", "replaces", "token_hash", "replaced_hash"],
  parameters: { token_hash: "text", replaced_hash: "text" },
  bind: ({ token, replaces }) => ({
    token_hash: hashToken(token),
    replaced_hash: replaces && hashToken(replaces),
  }),
  steps: [
    execute(deleteSession, { with: { token_hash: "replaced_hash" }, onlyIf: "replaced_hash" }),
    execute(insertSession, { with: { days: constant(sessionDays) } }),
  ],
});

export const closeSession = defineCommand({
  type: "session.close",
  right: null,
  internal: true,
  input: z.strictObject({ token: z.string() }),
  secrets: ["token", "token_hash"],
  parameters: { token_hash: "text" },
  bind: ({ token }) => ({ token_hash: hashToken(token) }),
  steps: [execute(deleteSession)],
});
