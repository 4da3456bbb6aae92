import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute, makeIds, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import { versionSchema } from "../master-data/schemas";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { newPasswordSchema, personSchema, rolesSchema } from "./schemas";
import {
  passwordParameters,
  passwordSecrets,
  passwordValues,
  refuseWeakPassword,
} from "./password-rules";
import { hashToken } from "./secrets";
import badSetupLink from "./sql/bad-setup-link.sql";
import endSetupLinks from "./sql/end-setup-links.sql";
import insertAccount from "./sql/insert-account.sql";
import insertSetupLink from "./sql/insert-setup-link.sql";
import loginIsBadge from "./sql/login-is-badge.sql";
import markPasswordChosen from "./sql/mark-password-chosen.sql";
import markVerified from "./sql/mark-verified.sql";
import noAdministratorLeft from "./sql/no-administrator-left.sql";
import readAccount from "./sql/read-account.sql";
import revokedToken from "./sql/revoked-token.sql";
import unknownAccount from "./sql/unknown-account.sql";
import updateAccountSql from "./sql/update-account.sql";

const accountParameters = {
  login: "text",
  name: "text",
  roles: rows({ name: "text" }),
  secret_hash: "text",
  shared: "boolean",
  active: "boolean",
  version: "integer",
} as const;

const roleRows = (roles: readonly string[] = []): { name: string }[] =>
  roles.map((name) => ({ name }));

function addAccount(kind: "person" | "token"): Steps {
  return [
    makeIds("account_id"),
    guardVersion(readAccount, "login"),
    execute(insertAccount, { with: { kind: constant(kind) } }),
    auditChange(readAccount, "account", "login"),
  ];
}

const addsAccount = {
  locks: () => editing("account"),
  constraints: { accounts_login: "account.login-taken" },
  changes: "change.entries",
  output: { id: "account_id", login: "login" },
};

export const createPerson = defineCommand({
  ...addsAccount,
  type: "person.create",
  right: "people.manage",
  input: personSchema.extend({
    /** Without one, the person cannot log in until they are given a reset code. */
    password: newPasswordSchema.optional(),
    roles: rolesSchema,
    shared: z.boolean().optional(),
    active: z.boolean().optional(),
  }),
  secrets: passwordSecrets,
  parameters: { ...accountParameters, ...passwordParameters },
  bind: async ({ password, roles, ...person }) => ({
    ...person,
    roles: roleRows(roles),
    ...(password !== undefined && (await passwordValues(password, person.login))),
  }),
  steps: [
    refuseWeakPassword,
    refuseIfAny(loginIsBadge, "account.login-taken"),
    addAccount("person"),
  ],
});

export const createToken = defineCommand({
  ...addsAccount,
  type: "token.create",
  right: "people.manage",
  internal: true,
  input: z.strictObject({ name: nameSchema, roles: rolesSchema, token: z.string() }),
  secrets: ["token", "secret_hash"],
  parameters: accountParameters,
  bind: ({ name, roles, token }) => ({
    name,
    login: name,
    roles: roleRows(roles),
    secret_hash: hashToken(token),
  }),
  steps: addAccount("token"),
});

export const updateAccount = defineCommand({
  type: "account.update",
  right: "people.manage",
  input: z.strictObject({
    id: idSchema,
    name: nameSchema.optional(),
    roles: rolesSchema.optional(),
    active: z.boolean().optional(),
    version: versionSchema,
  }),
  parameters: { ...accountParameters, account_id: "uuid" },
  bind: (input) => ({ ...input, account_id: input.id, roles: roleRows(input.roles) }),
  locks: () => editing("account"),
  steps: [
    guardVersion(readAccount, "name"),
    refuseIfAny(unknownAccount, "account.unknown"),
    refuseIfAny(revokedToken, "account.token-revoked", { onlyIf: "active" }),
    execute(updateAccountSql),
    refuseIfAny(noAdministratorLeft, "account.last-administrator"),
    auditChange(readAccount, "account", "account_id"),
  ],
  changes: "change.entries",
  output: { version: "saved.version" },
});

export const offerSetup = defineCommand({
  type: "setup.offer",
  right: "people.manage",
  internal: true,
  input: z.strictObject({ token: z.string() }),
  secrets: ["token", "token_hash"],
  parameters: { token_hash: "text" },
  bind: ({ token }) => ({ token_hash: hashToken(token) }),
  locks: () => editing("account"),
  steps: [execute(endSetupLinks), execute(insertSetupLink)],
});

/** Nobody else can vouch for the first administrator, so the console that printed the link does. */
export const completeSetup = defineCommand({
  ...addsAccount,
  type: "setup.complete",
  right: null,
  internal: true,
  input: personSchema.extend({ token: z.string() }),
  secrets: [...passwordSecrets, "token", "token_hash"],
  parameters: { ...accountParameters, ...passwordParameters, token_hash: "text" },
  bind: async ({ password, token, ...person }) => ({
    ...person,
    roles: roleRows(["admin"]),
    ...(await passwordValues(password, person.login)),
    token_hash: hashToken(token),
  }),
  steps: [
    refuseIfAny(badSetupLink, "setup.ended"),
    refuseWeakPassword,
    addAccount("person"),
    execute(markPasswordChosen),
    execute(markVerified),
    execute(endSetupLinks),
  ],
});
