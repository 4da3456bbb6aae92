import { dropActiveKey } from "@/lib/features/keys/client/prove";
import { minuteMs, secondMs } from "@/lib/kernel/dates";
import { api, ApiError } from "../data/api";
import { lockStore, oldLoginStore, policyStore, standingStore, userStore } from "../data/session";
import { createRememberedStore } from "../data/store";
import { tablet } from "../data/tablet";

/** When someone last touched any tab, by this browser's clock. */
export const touchStore = createRememberedStore<number>("lotline.touched");

const usualIdleMinutes = 10;
const logoutTimeoutMs = 5 * secondMs;

export function isIdle(): boolean {
  const touchedMs = touchStore.get();
  const idleMs = (policyStore.get()?.idleMinutes ?? usualIdleMinutes) * minuteMs;
  // Setting the clock back must not put the lock off.
  return touchedMs !== null && Math.abs(Date.now() - touchedMs) >= idleMs;
}

/** Requests that make or end the cookie take turns, in all tabs. */
export function withCookie<Result>(work: () => Promise<Result>): Promise<Result> {
  return navigator.locks.request("lotline-cookie", work);
}

/** Tells the server of a lock or logout, if it has not heard yet and can be reached. */
export function endOldLogin(): Promise<void> {
  return withCookie(async () => {
    if (oldLoginStore.get() !== "owed") return;
    const signal = AbortSignal.timeout(logoutTimeoutMs);
    const hasEnded = await api("/api/logout", {
      method: "POST",
      credentials: "same-origin",
      signal,
    }).then(
      () => true,
      (error: unknown) => error instanceof ApiError && error.status === 401,
    );
    if (hasEnded) oldLoginStore.set("ended");
  });
}

/** From here on nothing can be done in the person's name. Their unsent work and drafts stay. */
async function withdraw(): Promise<void> {
  oldLoginStore.set("owed");
  await dropActiveKey(tablet.storage).catch(() => {});
  await endOldLogin();
}

export async function lock(): Promise<void> {
  if (lockStore.get()) return;
  lockStore.set(true);
  await withdraw();
}

export async function logOut(): Promise<void> {
  await withdraw();
  await tablet.storage.answers.clear().catch(() => {});
  standingStore.set(null);
  userStore.set(null);
  location.replace("/login");
}
