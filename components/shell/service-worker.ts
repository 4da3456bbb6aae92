import { createStore } from "../data/store";

/** Switches to the newer version that is waiting, if there is one. */
export const updateStore = createStore<(() => void) | undefined>(undefined);

export async function registerServiceWorker(): Promise<void> {
  if (process.env.NODE_ENV !== "production" || !("serviceWorker" in navigator)) return;
  // Without this a browser may clear the outbox when the disk runs low.
  void navigator.storage?.persist?.();

  const { Workbox } = await import("workbox-window");
  const workbox = new Workbox("/sw.js");
  workbox.addEventListener("waiting", () => updateStore.set(() => workbox.messageSkipWaiting()));
  // The old version's files are gone once the new one takes over. Drafts and the outbox are stored.
  workbox.addEventListener("controlling", ({ isUpdate }) => isUpdate && location.reload());
  await workbox.register().catch(() => {});
}
