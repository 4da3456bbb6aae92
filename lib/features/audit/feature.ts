import type { Feature } from "../feature";
import { guardsOf, historyOf } from "./history";
import { checkJob, sealJob } from "./jobs";
import tables from "./migrations/audit-1.sql";
import { requireReview, reviewTrail } from "./review/commands";
import { releaseOnlyReviewed } from "./review/release";
import { reviewRoutes } from "./review/routes";
import chain from "./routines/chain.sql";
import guardHistory from "./routines/guard-history.sql";
import recordEntries from "./routines/record-entries.sql";
import { trailRoutes } from "./trail/routes";
import { verifyRoutes } from "./verify/routes";

export const audit: Feature = {
  migrations: [tables],
  rights: { "audit.read": ["supervisor", "quality"], "audit.review": ["quality"] },
  commands: [reviewTrail, requireReview],
  extensions: [releaseOnlyReviewed],
  guardPoints: [
    { types: ["audit.review"], slots: [{ right: "audit.review", meaning: "Reviewed" }] },
  ],
  history: { sealed: [{ table: "audit_reviews" }], current: ["audit_settings"] },
  routines: [recordEntries, chain],
  routes: [...trailRoutes, ...reviewRoutes],
};

/** Guards, seals and checks the history that these features declare. */
export function integrityOf(features: readonly Feature[]): Feature {
  const history = historyOf(features);
  return {
    routines: [guardHistory, guardsOf(history)],
    routes: verifyRoutes(history),
    jobs: [sealJob(history), checkJob(history)],
  };
}
