import type { Feature } from "../feature";
import tables from "./migrations/genealogy-1.sql";
import { recentLotsRoute, traceRoute } from "./routes";

export const genealogy: Feature = {
  migrations: [tables],
  rights: { "trace.read": ["operator", "supervisor", "quality"] },
  routes: [traceRoute, recentLotsRoute],
};
