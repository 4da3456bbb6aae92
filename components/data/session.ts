import type { Policy } from "@/lib/features/identity/schemas";
import { may, type Actor } from "@/lib/kernel/actor";
import { createRememberedStore, useStore } from "./store";

/** Remembered so that the app opens offline. The server checks the cookie on every request. */
export const userStore = createRememberedStore<Actor>("lotline.user");

/** The site's rules as the server last gave them. */
export const policyStore = createRememberedStore<Policy>("lotline.policy");

/** For screens inside the shell, which renders them only while someone is logged in. */
export function useUser(): Actor {
  return useStore(userStore) as Actor;
}

export function useMay(right: string): boolean {
  const user = useStore(userStore);
  return user !== null && may(user, right);
}
