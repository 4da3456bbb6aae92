import { Counter, Histogram, Registry } from "prom-client";
import type { Route } from "@/lib/http/route";
import { secondMs } from "@/lib/kernel/dates";
import { log } from "@/lib/kernel/log";

/** What this process has counted since it started. */
export const processRegistry = new Registry();

const requests = new Counter({
  name: "lotline_http_requests_total",
  help: "Requests that this server answered.",
  labelNames: ["method", "route", "status"],
  registers: [processRegistry],
});

const durations = new Histogram({
  name: "lotline_http_request_duration_seconds",
  help: "Time until an answer began.",
  labelNames: ["method", "route"],
  buckets: [0.01, 0.05, 0.25, 1, 5, 30],
  registers: [processRegistry],
});

/**
 * Gives the function to call with the answer's status. Only the route's pattern is kept, never the
 * address, so labels are bounded and nothing that a caller typed reaches the log.
 */
export function timeRequest({ method, path: route }: Route): (status: number) => void {
  const stop = durations.startTimer({ method, route });
  return (status) => {
    const ms = Math.round(stop() * secondMs);
    requests.inc({ method, route, status: `${Math.floor(status / 100)}xx` });
    log.debug({ method, route, status, ms }, "Answered a request");
  };
}
