"use client";

import { Suspense, type ReactNode } from "react";
import { useAllMessages } from "./english";

/** Holds a screen back until all messages have loaded. */
export function AllMessages({ children }: { children: ReactNode }): ReactNode {
  return (
    <Suspense>
      <Loaded>{children}</Loaded>
    </Suspense>
  );
}

function Loaded({ children }: { children: ReactNode }): ReactNode {
  useAllMessages();
  return children;
}
