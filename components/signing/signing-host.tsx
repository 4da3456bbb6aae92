import dynamic from "next/dynamic";
import { useEffect, type ReactNode } from "react";
import { lockStore, userStore } from "../data/session";
import { useStore } from "../data/store";
import { sheetStore } from "./open-sheet";

const HostedSheet = dynamic(() => import("./hosted-sheet").then((loaded) => loaded.HostedSheet), {
  loading: () => null,
});

/** Where `openSheet` draws. Locking the screen or logging out closes the sheet. */
export function SigningHost(): ReactNode {
  const sheet = useStore(sheetStore);
  const user = useStore(userStore);
  const isShut = useStore(lockStore) !== null || user === null;
  useEffect(() => {
    if (isShut) sheet?.close("pending");
  }, [isShut, sheet]);
  return sheet && !isShut && <HostedSheet key={sheet.request} sheet={sheet} />;
}
