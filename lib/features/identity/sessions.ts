import { serialize } from "hono/utils/cookie";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { outsideOrigin } from "@/lib/http/outside";
import type { Actor } from "@/lib/kernel/actor";
import { dayMs, secondMs } from "@/lib/kernel/dates";
import type { Attempt } from "./attempts";
import { sessionCookie, sessionToken } from "./authenticate";
import type { Policy, Session } from "./schemas";
import { newToken } from "./secrets";
import { sessionDays } from "./session-commands";
import readPolicySql from "./sql/read-policy.sql";
import readSessionSql from "./sql/read-session.sql";

export async function readPolicy(plant: Plant): Promise<Policy & { version: number }> {
  const [saved] = await plant.database.rows<{ record: Policy; version: number }>(readPolicySql);
  return { ...saved?.record, version: saved?.version } as Policy & { version: number };
}

export async function readSession(plant: Plant, user: Actor): Promise<Session> {
  const [rest] = await plant.database.rows<Omit<Session, "user">>(readSessionSql, { id: user.id });
  return { user, ...rest } as Session;
}

/** The login that this browser had before ends, since its cookie is replaced. */
export async function logIn(
  plant: Plant,
  user: Actor,
  { from, device }: Attempt & { from: Request },
): Promise<Response> {
  const token = newToken();
  const open = { type: "session.open", input: { token, replaces: sessionToken(from), device } };
  await apply(plant.engine, open, { actor: user, internal: true });
  return withCookie(from, await readSession(plant, user), token, (sessionDays * dayMs) / secondMs);
}

export async function logOut(plant: Plant, user: Actor, request: Request): Promise<Response> {
  const close = { type: "session.close", input: { token: sessionToken(request) ?? "" } };
  await apply(plant.engine, close, { actor: user, internal: true });
  // A late answer that cleared the cookie could undo the next person's login, so it is left dead.
  return Response.json({});
}

function withCookie(request: Request, body: object, token: string, maxAge: number): Response {
  const cookie = serialize(sessionCookie, token, {
    httpOnly: true,
    sameSite: "Lax",
    secure: outsideOrigin(request).startsWith("https:"),
    path: "/",
    maxAge,
  });
  return Response.json(body, { headers: { "set-cookie": cookie } });
}
