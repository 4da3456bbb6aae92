import { useRouter, useSearchParams } from "next/navigation";
import type { Credentials, Session } from "@/lib/features/identity/schemas";
import { dropActiveKey } from "@/lib/features/keys/client/prove";
import type { Actor } from "@/lib/kernel/actor";
import { secondMs } from "@/lib/kernel/dates";
import { api, Unreachable } from "../data/api";
import { queries } from "../data/queries";
import { lockStore, noteSession, oldLoginStore, standingStore, userStore } from "../data/session";
import { tablet } from "../data/tablet";
import { useAction, type Action } from "../data/use-action";
import { homeOf } from "../shell/navigation";
import { keepKeys } from "./keep-keys";
import { touchStore, withCookie } from "./presence";

const loginPath = "/api/login";
/** A network that swallows requests must not keep someone from logging in offline. */
const loginTimeoutMs = 15 * secondMs;

type Entry = Credentials & Record<string, string>;

async function enterOnline(path: string, body: Entry): Promise<Actor> {
  const session = await withCookie(async () => {
    const signal = path === loginPath ? AbortSignal.timeout(loginTimeoutMs) : undefined;
    const opened = await api<Session>(path, { body, credentials: "same-origin", signal });
    await dropActiveKey(tablet.storage).catch(() => {});
    noteSession(opened);
    oldLoginStore.set(null);
    return opened;
  });
  void keepKeys(body);
  return session.user;
}

async function enterOffline(credentials: Credentials): Promise<Actor> {
  const { logInOffline } = await import("@/lib/features/keys/client/offline");
  const user = await logInOffline(tablet.storage, credentials);
  oldLoginStore.set("owed");
  standingStore.set(null);
  userStore.set(user);
  return user;
}

/**
 * Posts to a route that logs someone in, then goes on to where they were heading. Someone who
 * unlocks their own screen stays where they were.
 */
export function useEnter(path = loginPath): Action<[body: Entry], void> {
  const router = useRouter();
  const next = useSearchParams().get("next");
  return useAction(async (body: Entry) => {
    const before = userStore.get();
    const user = await enterOnline(path, body).catch((error: unknown) => {
      if (error instanceof Unreachable && path === loginPath) return enterOffline(body);
      throw error;
    });
    const isSame = before?.id === user.id;
    if (!isSame) {
      // What the last person read may be more than this one is allowed to see.
      queries.removeQueries({ type: "inactive" });
      await tablet.storage.answers.clear().catch(() => {});
    }
    touchStore.set(Date.now());
    lockStore.set(null);
    if (isSame && !["/login", "/setup"].includes(location.pathname)) return;
    // Only a path of this app, never another site.
    const isHere = next !== null && /^\/\w/.test(next);
    router.replace(isHere ? next : homeOf(user));
  });
}
