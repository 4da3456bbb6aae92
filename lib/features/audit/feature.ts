import type { Feature } from "../feature";
import { guardsOf, historyOf } from "./history";
import tables from "./migrations/audit-1.sql";
import guardHistory from "./routines/guard-history.sql";
import recordEntries from "./routines/record-entries.sql";
import { trailRoutes } from "./trail/routes";

export const audit: Feature = {
  migrations: [tables],
  rights: { "audit.read": ["supervisor", "quality"] },
  routines: [recordEntries],
  routes: trailRoutes,
};

/** Guards, seals and checks the history that these features declare. */
export function integrityOf(features: readonly Feature[]): Feature {
  const history = historyOf(features);
  return { routines: [guardHistory, guardsOf(history)] };
}
