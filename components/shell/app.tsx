"use client";

import { usePathname } from "next/navigation";
import { Suspense, useEffect, useSyncExternalStore, type ReactNode } from "react";
import { LanguageProvider, refreshTranslations } from "../languages/language-provider";
import { SigningHost } from "../signing/signing-host";
import { registerServiceWorker } from "./service-worker";
import { Shell } from "./shell";

const openPages = ["/login", "/setup", "/install", "/pair"];
const never = (): (() => void) => () => {};

/** Pages are the same static files for everyone, so all that they show is drawn in the browser. */
export function App({ children }: { children: ReactNode }): ReactNode {
  const isInBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const pathname = usePathname();
  useEffect(() => void registerServiceWorker(), []);
  useEffect(refreshTranslations, []);
  // Over plain HTTP a browser withholds what the app needs, and the guide says so.
  const needsGuide = isInBrowser && !isSecureContext && pathname !== "/install";
  useEffect(() => {
    if (needsGuide) location.replace("/install");
  }, [needsGuide]);
  if (!isInBrowser || needsGuide) return null;

  return (
    <LanguageProvider>
      <Suspense>{openPages.includes(pathname) ? children : <Shell>{children}</Shell>}</Suspense>
      <SigningHost />
    </LanguageProvider>
  );
}
