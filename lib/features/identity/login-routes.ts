import { z } from "zod";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { nameSchema } from "@/lib/kernel/names";
import { loginState } from "./accounts";
import { attemptAt, type Attempt } from "./attempts";
import { sessionToken } from "./authenticate";
import { checkPassword } from "./check-password";
import { checkResetCode, choosePassword } from "./passwords";
import { sampleLogins } from "./sample-logins";
import { credentialsSchema, newPasswordSchema, personSchema, type LoginHints } from "./schemas";
import { hashToken } from "./secrets";
import { logIn, logOut, readSession } from "./sessions";
import noteActivity from "./sql/note-activity.sql";

async function requireOwnPassword(
  plant: Plant,
  password: string,
  attempt: Attempt & { holder: Actor },
): Promise<void> {
  const { kind, login } = attempt.holder;
  if (kind !== "person") throw new Problem("signer.not-a-person", {}, { status: 403 });
  await checkPassword(plant, { login, password }, attempt).catch((error: unknown) => {
    const isWrong = error instanceof Problem && error.code === "login.wrong";
    throw isWrong ? new Problem("login.wrong-password", {}, { status: 422 }) : error;
  });
}

export const loginRoutes = [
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
    summary: "Logs in with a user ID or badge and a password, and sets the session cookie",
    access: "open",
    body: credentialsSchema,
    async handle({ plant, request, device, body }) {
      const attempt = attemptAt({ request, device }, "login");
      return logIn(plant, await checkPassword(plant, body, attempt), attempt);
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/login/first-administrator",
    summary: "Creates the first administrator with the one-time link's token, and logs in",
    access: "open",
    body: personSchema.extend({ token: nameSchema }),
    async handle({ plant, request, device, body }) {
      if (!(await loginState(plant)).needsSetup) {
        throw new Problem("setup.ended", {}, { status: 422 });
      }
      const setup = { type: "setup.complete", input: body };
      await apply(plant.engine, setup, { actor: consoleActor, internal: true });
      const attempt = attemptAt({ request, device }, "login");
      return logIn(plant, await checkPassword(plant, body, attempt), attempt);
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/login/reset",
    summary: "Sets the password that its owner chooses with a reset code, and logs in",
    access: "open",
    body: z.object({ login: nameSchema, code: nameSchema, password: newPasswordSchema }),
    async handle({ plant, request, device, body: { login, code, password } }) {
      const attempt = attemptAt({ request, device }, "reset");
      const owner = await checkResetCode(plant, { login, code }, attempt);
      await choosePassword(plant, owner, { password, code });
      return logIn(plant, owner, attempt);
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/logout",
    summary: "Ends the session",
    access: "login",
    handle: ({ plant, request, actor }) => logOut(plant, actor, request),
  }),
  defineRoute({
    method: "GET",
    path: "/api/session",
    summary: "Gives the caller's account, rights and standing as a signer, and the site's rules",
    access: "login",
    handle: ({ plant, actor }) => readSession(plant, actor),
  }),
  defineRoute({
    method: "POST",
    path: "/api/session/activity",
    summary: "Says that the person is still at the screen, which puts off the idle lock",
    access: "login",
    async handle({ plant, request, actor }) {
      const token_hash = hashToken(sessionToken(request) ?? "");
      await plant.database.rows(noteActivity, { token_hash });
      return readSession(plant, actor);
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/session/password",
    summary: "Changes the caller's password, and ends their other sessions",
    access: "login",
    body: z.object({ current: credentialsSchema.shape.password, password: newPasswordSchema }),
    async handle({ plant, request, device, actor, body }) {
      const attempt = { ...attemptAt({ request, device }, "password-change"), holder: actor };
      await requireOwnPassword(plant, body.current, attempt);
      await choosePassword(plant, actor, { password: body.password });
      return logIn(plant, actor, attempt);
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/session/acceptance",
    summary: "Records that the caller accepts that their electronic signature binds them",
    access: "login",
    body: credentialsSchema.pick({ password: true }),
    async handle({ plant, request, device, actor, body, wording }) {
      const attempt = { ...attemptAt({ request, device }, "acceptance"), holder: actor };
      await requireOwnPassword(plant, body.password, attempt);
      const input = { statement: wording.text("bindingStatement", { name: actor.name }) };
      await apply(plant.engine, { type: "account.accept", input }, { actor, internal: true });
      return readSession(plant, actor);
    },
  }),
];
