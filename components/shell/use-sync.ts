import { useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import type { Session } from "@/lib/features/identity/schemas";
import { forgetOld } from "@/lib/sync/client/pull";
import { startSender } from "@/lib/sync/client/sender";
import { listenForWakeUps } from "@/lib/sync/client/wake-ups";
import { api, fetchInLanguage } from "../data/api";
import { userStore } from "../data/session";
import { connectionStore, senderStore, tablet } from "../data/tablet";

/** Syncs for as long as someone is logged in, and has desk screens read again after each round. */
export function useSync(author: string): void {
  const queries = useQueryClient();
  useEffect(() => {
    const sender = startSender(tablet, {
      author,
      fetch: fetchInLanguage,
      exclusively: (round) => navigator.locks.request("lotline-sync", round),
      onConnection(connection) {
        const isChange = connection !== connectionStore.get();
        connectionStore.set(connection);
        if (connection !== "online") return;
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
    const stopListening = listenForWakeUps(sender.wake);
    forgetOld(tablet).catch(() => {});
    return () => {
      sender.stop();
      stopListening();
      connectionStore.set("connecting");
    };
  }, [author, queries]);
}

function isOffline({ error, data }: { error: unknown; data: unknown }): boolean {
  return error !== null || (data instanceof Object && "savedAt" in data);
}

/** Roles may have changed while the tablet was away. */
async function refreshUser(): Promise<void> {
  const session = await api<Session>("/api/session").catch(() => undefined);
  if (session && userStore.get()) userStore.set(session.user);
}
