import { useEffect } from "react";
import type { ApiQuery } from "../data/use-api";

/** Reads again at this interval, for what changes with no command. Null stops it. */
export function usePolling<Body>({ refetch }: ApiQuery<Body>, everyMs: number | null): void {
  useEffect(() => {
    if (everyMs === null) return;
    const timer = setInterval(() => {
      if (!document.hidden) void refetch({ cancelRefetch: false });
    }, everyMs);
    return () => clearInterval(timer);
  }, [refetch, everyMs]);
}
