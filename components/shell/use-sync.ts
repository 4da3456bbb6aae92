import { useEffect } from "react";
import { hourMs } from "@/lib/kernel/dates";
import { forgetOld } from "@/lib/sync/client/pull";
import { startSender, syncOnce } from "@/lib/sync/client/sender";
import { syncState } from "@/lib/sync/client/storage";
import { listenForWakeUps } from "@/lib/sync/client/wake-ups";
import { fetchInLanguage } from "../data/api";
import { connectionStore, exclusively, roundStore, senderStore, tablet } from "../data/tablet";

/** Syncs for as long as it is mounted. */
export function useSync(user: string | undefined): void {
  useEffect(() => {
    let hasTriedSample = user === undefined;
    const sender = startSender(tablet, {
      fetch: fetchInLanguage,
      async exclusively(round) {
        hasTriedSample ||= await pairIfSample().then(
          () => true,
          () => false,
        );
        return exclusively(round);
      },
      onConnection(connection) {
        const isChange = connection !== connectionStore.get();
        connectionStore.set(connection);
        if (connection === "online" && user) roundStore.set({ isAfterOutage: isChange });
      },
    });
    senderStore.set(sender);
    // The sender's own round then brings the connection that is shown up to date.
    tablet.reachServer = () =>
      exclusively(() => syncOnce(tablet, fetchInLanguage)).finally(sender.wake);
    const stopListening = listenForWakeUps(sender.wake, { hasLogin: user !== undefined });
    const tidy = (): void => void forgetOld(tablet).catch(() => {});
    const tidying = setInterval(tidy, hourMs);
    tidy();
    return () => {
      sender.stop();
      stopListening();
      clearInterval(tidying);
      connectionStore.set("connecting");
    };
  }, [user]);
}

async function pairIfSample(): Promise<void> {
  if ((await syncState(tablet.storage)).pairing) return;
  const { pairBrowser } = await import("../devices/pair-browser");
  await pairBrowser("pair-sample");
}
