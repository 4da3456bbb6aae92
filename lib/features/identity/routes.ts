import { serialize } from "hono/utils/cookie";
import { z } from "zod";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import { dayMs, secondMs } from "@/lib/kernel/dates";
import { Problem } from "@/lib/kernel/errors";
import { nameSchema } from "@/lib/kernel/names";
import { issueToken, loginState } from "./accounts";
import { checkCredentials, sessionCookie, sessionToken } from "./authenticate";
import { sampleLogins } from "./sample-logins";
import {
  credentialsSchema,
  newPasswordSchema,
  personSchema,
  rolesSchema,
  type AccountSummary,
  type Credentials,
  type LoginHints,
  type Session,
} from "./schemas";
import { newToken } from "./secrets";
import { sessionDays } from "./session-commands";
import listAccounts from "./sql/list-accounts.sql";

async function requirePerson(plant: Plant, credentials: Credentials): Promise<Actor> {
  const actor = await checkCredentials(plant, credentials);
  if (!actor) throw new Problem("login.wrong", {}, { status: 401 });
  return actor;
}

async function logIn(plant: Plant, request: Request, user: Actor): Promise<Response> {
  const token = newToken();
  const open = { type: "session.open", input: { token } };
  await apply(plant.engine, open, { actor: user, internal: true });
  const maxAge = (sessionDays * dayMs) / secondMs;
  return withCookie(request, { user } satisfies Session, token, maxAge);
}

function withCookie(request: Request, body: object, token: string, maxAge: number): Response {
  const cookie = serialize(sessionCookie, token, {
    httpOnly: true,
    sameSite: "Lax",
    secure: request.headers.get("origin")?.startsWith("https:") ?? false,
    path: "/",
    maxAge,
  });
  return Response.json(body, { headers: { "set-cookie": cookie } });
}

export const identityRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/login",
    summary: "Says whether the plant has anyone to log in as",
    access: "open",
    async handle({ plant }): Promise<LoginHints> {
      const { needsSetup, isSample } = await loginState(plant);
      return { needsSetup, sampleLogins: isSample ? sampleLogins : [] };
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/login",
    summary: "Logs in, and sets the session cookie",
    access: "open",
    body: credentialsSchema,
    handle: async ({ plant, request, body }) =>
      logIn(plant, request, await requirePerson(plant, body)),
  }),
  defineRoute({
    method: "POST",
    path: "/api/login/first-administrator",
    summary: "Creates the first administrator with the one-time link's token, and logs in",
    access: "open",
    body: personSchema.extend({ token: nameSchema }),
    async handle({ plant, request, body }) {
      if (!(await loginState(plant)).needsSetup) {
        throw new Problem("setup.ended", {}, { status: 422 });
      }
      const setup = { type: "setup.complete", input: body };
      await apply(plant.engine, setup, { actor: consoleActor, internal: true });
      return logIn(plant, request, await requirePerson(plant, body));
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/logout",
    summary: "Ends the session",
    access: "login",
    async handle({ plant, request, actor }) {
      const close = { type: "session.close", input: { token: sessionToken(request) ?? "" } };
      await apply(plant.engine, close, { actor, internal: true });
      return withCookie(request, {}, "", 0);
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/session",
    summary: "Gives the caller's account, roles and rights",
    access: "login",
    handle: ({ actor }): Session => ({ user: actor }),
  }),
  defineRoute({
    method: "POST",
    path: "/api/session/password",
    summary: "Changes the caller's password, and ends their other sessions",
    access: "login",
    body: z.object({ current: credentialsSchema.shape.password, password: newPasswordSchema }),
    async handle({ plant, request, actor, body }) {
      const owner = await checkCredentials(plant, { login: actor.login, password: body.current });
      if (owner?.id !== actor.id) throw new Problem("login.wrong-password", {}, { status: 422 });
      const change = { type: "password.change", input: { password: body.password } };
      await apply(plant.engine, change, { actor, internal: true });
      return logIn(plant, request, actor);
    },
  }),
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
];
