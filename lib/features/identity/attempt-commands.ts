import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne } from "@/lib/engine/steps";
import { idSchema } from "@/lib/kernel/names";
import { raiseAlert } from "../alerts/raise";
import { failureCauses, purposes, type FailureCause } from "./schemas";
import clearFailures from "./sql/clear-failures.sql";
import countFailure from "./sql/count-failure.sql";
import lockAccount from "./sql/lock-account.sql";
import reachedLimit from "./sql/reached-limit.sql";

const guesses: FailureCause[] = ["wrong-password", "revoked-password"];
const revokedUses: FailureCause[] = [
  "revoked-password",
  "revoked-badge",
  "revoked-token",
  "deactivated",
];

export const failAttempt = defineCommand({
  type: "login.fail",
  right: null,
  internal: true,
  input: z.strictObject({
    account: idSchema.optional(),
    login: z.string().optional(),
    purpose: z.enum(purposes),
    cause: z.enum(failureCauses),
    device: idSchema.optional(),
    address: z.string().optional(),
    request: z.string().optional(),
  }),
  parameters: { account_id: "uuid", counts: "boolean", misused: "text", facts: "jsonb" },
  bind: ({ account, login, cause }) => ({
    account_id: account,
    counts: guesses.includes(cause),
    misused: revokedUses.includes(cause) ? login : undefined,
    facts: { credential: cause.replace("revoked-", "") },
  }),
  steps: [
    execute(countFailure, { onlyIf: "counts" }),
    fetchOne("reached", reachedLimit, { login: "text", facts: "jsonb" }, { onlyIf: "counts" }),
    execute(lockAccount, { onlyIf: "reached.login" }),
    raiseAlert(
      {
        kind: "account-locked",
        topic: "security",
        subject: "reached.login",
        facts: "reached.facts",
      },
      { onlyIf: "reached.login" },
    ),
    raiseAlert(
      { kind: "revoked-credential", topic: "security", subject: "misused", facts: "facts" },
      { onlyIf: "misused" },
    ),
  ],
  output: { locked: "reached.login" },
});

/** A right password after wrong ones, which starts the count again. */
export const succeedAttempt = defineCommand({
  type: "login.succeed",
  right: null,
  internal: true,
  input: z.strictObject({}),
  parameters: {},
  bind: () => ({}),
  steps: [execute(clearFailures)],
});

/** It changes nothing: its audit entry is the record. */
export const refuseAccess = defineCommand({
  type: "access.refuse",
  right: null,
  internal: true,
  input: z.strictObject({ right: z.string(), method: z.string(), path: z.string() }),
  parameters: {},
  bind: () => ({}),
  steps: [],
});
