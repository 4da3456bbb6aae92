"use client";

import type { ReactNode } from "react";
import { usePairing } from "../data/tablet";
import { useSync } from "../shell/use-sync";

/** A paired tablet goes on sending after the last person has logged out. */
export function SendingWithoutLogin({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      {usePairing() && <Sending />}
      {children}
    </>
  );
}

function Sending(): null {
  useSync(undefined);
  return null;
}
