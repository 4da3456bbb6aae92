import { useLiveQuery } from "dexie-react-hooks";
import { useEffect } from "react";
import { secondMs } from "@/lib/kernel/dates";
import { syncState } from "@/lib/sync/client/storage";
import { oldLoginStore, standingStore } from "../data/session";
import { useStore } from "../data/store";
import { connectionStore, tablet } from "../data/tablet";

/** Under the minute that the server adds to the idle time. */
const contactEveryMs = 45 * secondMs;

/** Keeps the login and the tablet's keys alive for as long as the server can be reached. */
export function useServerContact(author: string): void {
  const isOnline = useStore(connectionStore) === "online";
  const isPaired = useLiveQuery(async () => !!(await syncState(tablet.storage)).pairing, []);
  // A new login or a new password needs a new key.
  const hasLogin = useStore(oldLoginStore) === null;
  const password = useStore(standingStore)?.passwordExpiresAt;
  useEffect(() => {
    if (!isOnline) return;
    // Whatever fails is tried again next time.
    const contact = (): void =>
      void import("./contact-server").then((loaded) => loaded.contactServer()).catch(() => {});
    contact();
    const timer = setInterval(contact, contactEveryMs);
    return () => clearInterval(timer);
  }, [author, isOnline, isPaired, hasLogin, password]);
}
