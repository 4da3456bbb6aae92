import type { Session } from "@/lib/features/identity/schemas";
import { checkIn, ensureActiveKey, forgetKeys } from "@/lib/features/keys/client/online";
import { dropActiveKey } from "@/lib/features/keys/client/prove";
import { syncState } from "@/lib/sync/client/storage";
import { api, ApiError } from "../data/api";
import { noteSession, oldLoginStore, policyStore, userStore } from "../data/session";
import { tablet } from "../data/tablet";
import { postAsTablet } from "./keep-keys";
import { endOldLogin, lock, touchStore, withCookie } from "./presence";

let reportedTouchMs: number | null = null;

export function contactServer(): Promise<void> {
  return navigator.locks.request("lotline-contact", async () => {
    await endOldLogin();
    await withCookie(refreshSession);
    await refreshKeys();
  });
}

/** Only a touch puts off the server's idle lock. Syncing and polling do not. */
async function refreshSession(): Promise<void> {
  if (oldLoginStore.get()) return;
  const touchedMs = touchStore.get();
  try {
    const session = await (touchedMs === reportedTouchMs
      ? api<Session>("/api/session")
      : api<Session>("/api/session/activity", { method: "POST" }));
    reportedTouchMs = touchedMs;
    if (!oldLoginStore.get()) noteSession(session);
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 401)) throw error;
    oldLoginStore.set("ended");
  }
}

async function refreshKeys(): Promise<void> {
  const { storage } = tablet;
  const { pairing } = await syncState(storage);
  if (!pairing) return forgetKeys(storage);
  const { policy, activeState } = await checkIn(storage, postAsTablet);
  policyStore.set(policy);
  const user = userStore.get();
  if (oldLoginStore.get()) {
    if (activeState && activeState !== "good") await lock();
  } else if (user && !pairing.revoked) {
    await ensureActiveKey(storage, postAsTablet, user.id);
    // The screen may have locked while the key was being made.
    if (oldLoginStore.get() === "owed") await dropActiveKey(storage);
  }
}
