import { useEffect } from "react";
import { secondMs } from "@/lib/kernel/dates";
import { useApi, type ApiQuery } from "../data/use-api";

const refreshMs = 10 * secondMs;

/** Reservations end and flags rise by the clock, which the server does not announce. */
export function useCurrent<Body>(path: string): ApiQuery<Body> {
  const query = useApi<Body>(path, { keepPrevious: true });
  const { refetch } = query;
  useEffect(() => {
    const timer = setInterval(() => void refetch({ cancelRefetch: false }), refreshMs);
    return () => clearInterval(timer);
  }, [refetch]);
  return query;
}
