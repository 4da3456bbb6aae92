import type { Feature } from "../feature";
import tables from "./migrations/runs-1.sql";
import { recordRun } from "./record";
import { runTable } from "./replica";
import runFeed from "./sql/run-feed.sql";
import { beginRun, cancelRun, endRun } from "./station";
import { runLock } from "./steps";

export const runs: Feature = {
  migrations: [tables],
  rights: { "runs.perform": ["operator", "supervisor"] },
  locks: [runLock],
  commands: [recordRun, beginRun, endRun, cancelRun],
  feeds: [{ table: runTable.name, statement: runFeed }],
};
