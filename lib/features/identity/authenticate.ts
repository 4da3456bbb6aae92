import { parse } from "hono/utils/cookie";
import type { Plant } from "@/lib/engine/plant";
import { builtInRoles, type Actor } from "@/lib/kernel/actor";
import { recordFailure } from "./attempts";
import { hashToken } from "./secrets";
import findById from "./sql/find-by-id.sql";
import findBySession from "./sql/find-by-session.sql";
import findByToken from "./sql/find-by-token.sql";
import findRevokedToken from "./sql/find-revoked-token.sql";
import { takeTurn } from "./throttle";

export const sessionCookie = "lotline_session";

/** A row of `fn.actors`. */
export type Account = Omit<Actor, "rights"> & { granted: string[] };

/** Who sent a request: by its bearer token if it has one, else by its session cookie. */
export async function authenticate(plant: Plant, request: Request): Promise<Actor | undefined> {
  const bearer = request.headers.get("authorization")?.match(/^Bearer +(\S+)$/i)?.[1];
  const token = bearer ?? sessionToken(request);
  if (token === undefined) return undefined;
  const [account] = await plant.database.rows<Account>(bearer ? findByToken : findBySession, {
    token_hash: hashToken(token),
  });
  if (!account && bearer) await noteRevokedToken(plant, request, hashToken(bearer));
  return account && withRights(plant, account);
}

/** Once a minute, since a program that still has the token will keep on trying. */
async function noteRevokedToken(plant: Plant, from: Request, token_hash: string): Promise<void> {
  const [revoked] = await plant.database.rows<Account>(findRevokedToken, { token_hash });
  if (revoked && takeTurn(plant, `token ${revoked.id}`, 1)) {
    await recordFailure(plant, { purpose: "login", from }, "revoked-token", revoked);
  }
}

export async function activeActor(plant: Plant, id: string): Promise<Actor | undefined> {
  const [account] = await plant.database.rows<Account>(findById, { id });
  return account && withRights(plant, account);
}

export function sessionToken(request: Request): string | undefined {
  return parse(request.headers.get("cookie") ?? "", sessionCookie)[sessionCookie];
}

export function withRights(plant: Plant, { granted, ...account }: Account): Actor {
  const builtIn = builtInRoles.filter((role) => account.roles.includes(role));
  const rights = new Set([
    ...granted,
    ...builtIn.flatMap((role) => plant.builtInRights[role] ?? []),
  ]);
  return { ...account, rights: [...rights] };
}
