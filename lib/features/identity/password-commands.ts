import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute, refuseIfAny } from "@/lib/engine/steps";
import { idSchema, textSchema } from "@/lib/kernel/names";
import { raiseAlert } from "../alerts/raise";
import {
  passwordParameters,
  passwordSecrets,
  passwordValues,
  refuseWeakPassword,
} from "./password-rules";
import { changePerson, changesPerson } from "./person-change";
import { newPasswordSchema, resetCodeMinutes } from "./schemas";
import { hashResetCode } from "./secrets";
import badResetCode from "./sql/bad-reset-code.sql";
import insertReset from "./sql/insert-reset.sql";
import notAdministrator from "./sql/not-administrator.sql";
import resetObstacles from "./sql/reset-obstacles.sql";
import revokePasswordSql from "./sql/revoke-password.sql";
import setPassword from "./sql/set-password.sql";
import unlockAccount from "./sql/unlock-account.sql";

/** Sent in the owner's name, once they have given their old password or a reset code. */
export const changePassword = defineCommand({
  type: "password.change",
  right: null,
  internal: true,
  input: z.strictObject({ password: newPasswordSchema, code: z.string().optional() }),
  secrets: [...passwordSecrets, "code", "code_hash"],
  parameters: { ...passwordParameters, account_id: "uuid", code_hash: "text" },
  bind: async ({ password, code }, actor) => ({
    ...(await passwordValues(password, actor.login)),
    account_id: actor.id,
    code_hash: code === undefined ? undefined : hashResetCode(code),
  }),
  locks: changesPerson.locks,
  steps: [
    refuseIfAny(badResetCode, "reset.wrong-code", { onlyIf: "code_hash" }),
    refuseWeakPassword,
    execute(setPassword),
  ],
});

export const revokePassword = defineCommand({
  ...changesPerson,
  type: "password.revoke",
  input: z.strictObject({ id: idSchema, reason: textSchema }),
  parameters: { account_id: "uuid" },
  bind: ({ id }) => ({ account_id: id }),
  steps: changePerson([execute(revokePasswordSql)]),
});

const resetInput = z.strictObject({ id: idSchema, reason: textSchema, code: z.string() });
const issuesCode = { ...changesPerson, internal: true, secrets: ["code", "code_hash"] };

const replaceWithCode = [
  execute(revokePasswordSql),
  execute(unlockAccount),
  execute(insertReset, { with: { minutes: constant(resetCodeMinutes) } }),
];

/** Sent once the second person's password and right have been checked. */
export const resetPassword = defineCommand({
  ...issuesCode,
  type: "password.reset",
  input: resetInput.extend({ witness: z.strictObject({ id: idSchema, name: z.string() }) }),
  parameters: { account_id: "uuid", witness_id: "uuid", code_hash: "text" },
  bind: ({ id, witness, code }) => ({
    account_id: id,
    witness_id: witness.id,
    code_hash: hashResetCode(code),
  }),
  steps: changePerson([refuseIfAny(resetObstacles, "reset.needs-two"), replaceWithCode]),
});

/** The console's way back in for an administrator whom nobody else can help. */
export const recoverAdministrator = defineCommand({
  ...issuesCode,
  type: "account.recover",
  input: resetInput.extend({ login: z.string() }),
  parameters: { account_id: "uuid", login: "text", code_hash: "text" },
  bind: ({ id, login, code }) => ({ account_id: id, login, code_hash: hashResetCode(code) }),
  steps: changePerson([
    refuseIfAny(notAdministrator, "reset.not-administrator"),
    replaceWithCode,
    raiseAlert({ kind: "account-recovered", topic: "security", subject: "login" }),
  ]),
});
