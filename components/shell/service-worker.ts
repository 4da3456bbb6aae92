import { minuteMs } from "@/lib/kernel/dates";
import { createStore } from "../data/store";
import { connectionStore } from "../data/tablet";
import { watchActivity, whenEveryTabRests } from "./activity";

/** Switches to the newer version that is waiting, if there is one. */
export const updateStore = createStore<(() => void) | undefined>(undefined);

const lookEveryMs = 30 * minuteMs;

export async function registerServiceWorker(): Promise<void> {
  if (process.env.NODE_ENV !== "production" || !("serviceWorker" in navigator)) return;
  // Without this a browser may clear the outbox when the disk runs low.
  void navigator.storage?.persist?.();
  watchActivity();

  const { Workbox } = await import("workbox-window");
  const workbox = new Workbox("/sw.js");
  const update = (): void => workbox.messageSkipWaiting();
  workbox.addEventListener("waiting", () => {
    updateStore.set(update);
    void whenEveryTabRests(update);
  });
  // The old version's files are gone once the new one takes over. Drafts and the outbox are stored.
  let isControlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (isControlled) location.reload();
    isControlled = true;
  });
  const registration = await workbox.register().catch(() => undefined);

  // A station stays on one page for weeks, and a browser looks only when it loads one.
  const look = (): void => void registration?.update().catch(() => {});
  setInterval(look, lookEveryMs);
  let last = connectionStore.get();
  connectionStore.subscribe(() => {
    if (last === "offline" && connectionStore.get() !== last) look();
    last = connectionStore.get();
  });
}
