import { useLiveQuery } from "dexie-react-hooks";
import type { DependencyList } from "react";
import { proveCommand } from "@/lib/features/keys/client/prove";
import { predictors, tables } from "@/lib/features/tablet";
import type { Device } from "@/lib/kernel/device";
import type { Connection, Sender } from "@/lib/sync/client/sender";
import { openStorage, syncState } from "@/lib/sync/client/storage";
import type { Tablet } from "@/lib/sync/client/tablet";
import { viewOf } from "@/lib/sync/client/view";
import type { View } from "@/lib/sync/replica";
import { createStore, useStore } from "./store";

export const tablet: Tablet = {
  storage: openStorage(),
  tables,
  predictors,
  prove: (author, text) => proveCommand(tablet.storage, author, text),
};
export const view = viewOf(tablet.storage);

export const senderStore = createStore<Sender | undefined>(undefined);
export const connectionStore = createStore<Connection>("connecting");
/** Set anew after each round that reached the server with someone logged in. */
export const roundStore = createStore({ isAfterOutage: false });

export function syncNow(): void {
  senderStore.get()?.wake();
}

/** Syncing and pairing take turns, across all tabs. */
export function exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
  return navigator.locks.request("lotline-sync", work) as Promise<Result>;
}

/** What the plant knows this browser as. Null if it is not paired, and undefined while that loads. */
export function usePairing(): Device | null | undefined {
  return useLiveQuery(async () => (await syncState(tablet.storage)).pairing ?? null);
}

/** False only once a try has failed, so that actions are not greyed out while the app starts. */
export function useIsOnline(): boolean {
  const connection = useStore(connectionStore);
  return connection !== "offline" && connection !== "login-needed";
}

/** Reads the replica, and again whenever what it read changes. Undefined while it first loads. */
export function useView<Result>(
  read: (view: View) => Promise<Result>,
  dependencies: DependencyList,
): Result | undefined {
  return useLiveQuery(() => read(view), [...dependencies]);
}
