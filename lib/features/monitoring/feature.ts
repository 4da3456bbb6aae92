import { defineRoute } from "@/lib/http/route";
import type { Feature } from "../feature";
import { readMetrics } from "./metrics";
import { readMonitoring } from "./schemas";
import { readStatus } from "./status";

const access = { right: readMonitoring };

export const monitoring: Feature = {
  rights: { [readMonitoring]: ["supervisor"] },
  routes: [
    defineRoute({
      method: "GET",
      path: "/api/status",
      summary: "Gives the status of each service, background job and tablet",
      access,
      handle: ({ plant }) => readStatus(plant),
    }),
    defineRoute({
      method: "GET",
      path: "/api/metrics",
      summary: "Gives metrics in Prometheus text format",
      access,
      handle: ({ plant }) => readMetrics(plant),
    }),
  ],
};
