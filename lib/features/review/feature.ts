import type { Feature } from "../feature";
import { decide, holdOutputs } from "./decide";
import { checkContents, keepSavesInOrder } from "./extensions";
import { decidedItemsRoute, openItemsRoute } from "./list";
import tables from "./migrations/review-1.sql";
import itemView from "./routines/item-view.sql";
import triage from "./routines/triage.sql";
import work from "./routines/work.sql";
import { settleJob } from "./settle";
import guardingScenarios from "./sql/guarding-scenarios.sql";

export const review: Feature = {
  migrations: [tables],
  routines: [work, triage, itemView],
  rights: { "review.read": ["supervisor", "quality"], "review.decide": ["supervisor"] },
  commands: [decide, holdOutputs],
  extensions: [keepSavesInOrder, checkContents],
  guardPoints: [
    { types: [decide.type], slots: [{ right: "review.decide", meaning: "Decided" }] },
    {
      types: [decide.type],
      action: "review.guarded-work",
      namesScenario: true,
      records: guardingScenarios,
    },
  ],
  routes: [openItemsRoute, decidedItemsRoute],
  jobs: [settleJob],
};
