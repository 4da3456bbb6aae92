import type { Feature } from "../feature";
import { closeRecall, mockRecall, numberLock, openRecall } from "./commands";
import { commonCauseRoute } from "./common-cause";
import tables from "./migrations/recall-1.sql";
import { recallRoutes } from "./routes";
import balance from "./routines/balance.sql";
import scope from "./routines/scope.sql";
import summary from "./routines/summary.sql";
import sweep from "./routines/sweep.sql";
import { gateAlone, gateShared, standingHolds, unlinkingGuard } from "./standing-hold";

export const recall: Feature = {
  migrations: [tables],
  routines: [scope, balance, summary, sweep],
  rights: {
    "recall.read": ["supervisor", "quality"],
    "recall.mock": ["supervisor", "quality"],
    "recall.manage": ["quality"],
  },
  locks: [gateAlone, gateShared, numberLock],
  commands: [mockRecall, openRecall, closeRecall],
  extensions: standingHolds,
  guardPoints: [
    { types: ["recall.open"], slots: [{ role: "quality", meaning: "Approved" }] },
    { types: ["recall.close"], slots: [{ role: "quality", meaning: "Approved" }] },
    unlinkingGuard,
  ],
  history: {
    sealed: [
      { table: "recalls", marks: [{ column: "closed_seq" }] },
      { table: "recall_roots" },
      { table: "recalled_lots" },
    ],
  },
  routes: [...recallRoutes, commonCauseRoute],
};
