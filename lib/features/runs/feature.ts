import type { Feature } from "../feature";
import { extensions } from "./extensions";
import tables from "./migrations/runs-1.sql";
import { recordRun } from "./record";
import { personTable, runTable } from "./replica";
import { runDetailsRoute } from "./routes";
import runDetails from "./routines/run-details.sql";
import peopleFeed from "./sql/people-feed.sql";
import runFeed from "./sql/run-feed.sql";
import { beginRun, cancelRun, endRun, updateRun } from "./station";
import { runLock } from "./steps";

export const runs: Feature = {
  migrations: [tables],
  routines: [runDetails],
  rights: { "runs.perform": ["operator", "supervisor"] },
  locks: [runLock],
  commands: [recordRun, beginRun, updateRun, endRun, cancelRun],
  extensions,
  routes: [runDetailsRoute],
  feeds: [
    { table: runTable.name, statement: runFeed },
    { table: personTable.name, statement: peopleFeed },
  ],
};
