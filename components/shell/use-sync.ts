import { useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import type { Session } from "@/lib/features/identity/schemas";
import { hourMs } from "@/lib/kernel/dates";
import { forgetOld } from "@/lib/sync/client/pull";
import { startSender } from "@/lib/sync/client/sender";
import { syncState } from "@/lib/sync/client/storage";
import { listenForWakeUps } from "@/lib/sync/client/wake-ups";
import { api, fetchInLanguage } from "../data/api";
import { userStore } from "../data/session";
import { connectionStore, exclusively, senderStore, tablet } from "../data/tablet";

/** Syncs for as long as it is mounted, and has desk screens read again after each round. */
export function useSync(user: string | undefined): void {
  const queries = useQueryClient();
  useEffect(() => {
    let hasTriedSample = user === undefined;
    const sender = startSender(tablet, {
      user,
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
        if (connection !== "online" || !user) return;
        if (isChange) void refreshUser();
        void queries.invalidateQueries(
          {
            predicate: ({ queryKey, state }) =>
              queryKey[0] === "live" || (isChange && isOffline(state)),
          },
          { cancelRefetch: false },
        );
      },
    });
    senderStore.set(sender);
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
  }, [user, queries]);
}

async function pairIfSample(): Promise<void> {
  if ((await syncState(tablet.storage)).pairing) return;
  const { pairBrowser } = await import("../devices/pair-browser");
  await pairBrowser("pair-sample");
}

function isOffline({ error, data }: { error: unknown; data: unknown }): boolean {
  return error !== null || (data instanceof Object && "savedAt" in data);
}

/** Roles may have changed while the tablet was away. */
async function refreshUser(): Promise<void> {
  const session = await api<Session>("/api/session").catch(() => undefined);
  if (session && userStore.get()) userStore.set(session.user);
}
