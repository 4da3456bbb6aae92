import type { Policy, Session, Standing } from "@/lib/features/identity/schemas";
import { may, type Actor } from "@/lib/kernel/actor";
import { createRememberedStore, useStore } from "./store";

/** Remembered so that the app opens offline. The server checks the cookie on every request. */
export const userStore = createRememberedStore<Actor>("lotline.user");

/** The site's rules as the server last gave them. */
export const policyStore = createRememberedStore<Policy>("lotline.policy");

/** Whether the person who is logged in can sign. Null after a login without the server. */
export const standingStore = createRememberedStore<Standing>("lotline.standing");

export const lockStore = createRememberedStore<true>("lotline.locked");

/**
 * Set while the cookie is not the present person's, and so must not be sent. Only the server can end
 * a login, so after a lock or logout that stays `owed` until it can be reached.
 */
export const oldLoginStore = createRememberedStore<"owed" | "ended">("lotline.old-login");

export function noteSession({ user, policy, standing }: Session): void {
  // An equal but new object would have every screen draw itself again.
  if (JSON.stringify(user) !== JSON.stringify(userStore.get())) userStore.set(user);
  policyStore.set(policy);
  standingStore.set(standing);
}

/** For screens inside the shell, which renders them only while someone is logged in. */
export function useUser(): Actor {
  return useStore(userStore) as Actor;
}

export function useMay(right: string): boolean {
  const user = useStore(userStore);
  return user !== null && may(user, right);
}
