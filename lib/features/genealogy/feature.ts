import type { Feature } from "../feature";
import tables from "./migrations/genealogy-1.sql";
import { traceRoutes } from "./routes";
import asOf from "./routines/as-of.sql";
import walk from "./routines/walk.sql";
import walkedLinks from "./routines/walked-links.sql";

export const genealogy: Feature = {
  migrations: [tables],
  routines: [asOf, walk, walkedLinks],
  rights: { "trace.read": ["operator", "supervisor", "quality"] },
  routes: traceRoutes,
};
