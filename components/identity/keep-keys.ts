import { liveQuery } from "dexie";
import type { Credentials } from "@/lib/features/identity/schemas";
import type { Post } from "@/lib/features/keys/client/online";
import { secondMs } from "@/lib/kernel/dates";
import { syncState } from "@/lib/sync/client/storage";
import { api } from "../data/api";
import { policyStore } from "../data/session";
import { tablet } from "../data/tablet";

/** A browser learns that it is paired from its first sync, which follows the login. */
const pairingWaitMs = 20 * secondMs;

export const postAsTablet: Post = (path, body) => api(path, { body });

/**
 * Makes offline keys for someone whose password the server has just accepted. It is slow on
 * purpose, so nobody waits for it. If it fails, that person cannot yet work here offline.
 */
export async function keepKeys(credentials: Credentials): Promise<void> {
  try {
    const policy = policyStore.get();
    if (!policy || !(await becomesPaired())) return;
    const { renewKeys } = await import("@/lib/features/keys/client/online");
    await renewKeys(tablet.storage, postAsTablet, credentials, policy);
  } catch {
    // "My signature" shows whether this tablet has their keys.
  }
}

function becomesPaired(): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (isPaired: boolean): void => {
      watch.unsubscribe();
      clearTimeout(timer);
      resolve(isPaired);
    };
    const timer = setTimeout(() => settle(false), pairingWaitMs);
    const watch = liveQuery(() => syncState(tablet.storage)).subscribe({
      next: ({ pairing }) => pairing && settle(!pairing.revoked),
      error: () => settle(false),
    });
  });
}
