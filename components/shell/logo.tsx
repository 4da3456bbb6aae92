import type { ReactNode } from "react";

export function Logo({ size }: { size: number }): ReactNode {
  return <img src="/icons/icon.svg" alt="" width={size} height={size} className="shrink-0" />;
}
