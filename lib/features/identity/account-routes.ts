import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { nameSchema } from "@/lib/kernel/names";
import { issueToken } from "./accounts";
import { attemptAt } from "./attempts";
import { startReset } from "./passwords";
import { resetRequestSchema, rolesSchema, type AccountSummary } from "./schemas";
import { readPolicy } from "./sessions";
import listAccounts from "./sql/list-accounts.sql";

export const accountRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/accounts",
    summary: "Lists people and API tokens",
    access: { right: "people.manage" },
    handle: async ({ plant }) => ({
      accounts: await plant.database.rows<AccountSummary>(listAccounts),
    }),
  }),
  defineRoute({
    method: "POST",
    path: "/api/tokens",
    summary: "Makes an API token, which is shown this once",
    access: { right: "people.manage" },
    body: z.strictObject({ name: nameSchema, roles: rolesSchema }),
    handle: async ({ plant, actor, body }) => ({ token: await issueToken(plant, actor, body) }),
  }),
  defineRoute({
    method: "POST",
    path: "/api/password-resets",
    summary: "Resets a password with a second person's consent, and gives the code for its owner",
    access: { right: "people.manage" },
    body: resetRequestSchema,
    async handle({ plant, request, device, actor, body }) {
      const attempt = { ...attemptAt({ request, device }, "reset"), holder: actor };
      return { code: await startReset(plant, body, attempt) };
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/security-settings",
    summary: "Gives the rules for passwords, locking and offline work",
    access: { right: "people.manage" },
    handle: ({ plant }) => readPolicy(plant),
  }),
];
