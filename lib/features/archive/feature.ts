import type { Feature } from "../feature";
import { defineRule, finishRun, removeRule, setSchedule, startDueRun, startRun } from "./commands";
import { archiveJob } from "./job";
import tables from "./migrations/archive-1.sql";
import { archiveRoutes } from "./routes";
import mirrorTables from "./routines/mirror-tables.sql";
import runViews from "./routines/run-views.sql";
import { manageArchive, readArchive } from "./schemas";
import unguardedTables from "./sql/unguarded-tables.sql";
import { liveViews } from "./tables";

export const archive: Feature = {
  migrations: [tables],
  routines: [mirrorTables, liveViews, runViews],
  rights: { [readArchive]: ["supervisor", "quality"], [manageArchive]: [] },
  commands: [defineRule, removeRule, setSchedule, startRun, startDueRun, finishRun],
  routes: archiveRoutes,
  jobs: [archiveJob],
  history: {
    current: ["archive_rules", "archive_schedule", "archive_runs"],
    checks: [{ name: "archive-guard", statement: unguardedTables }],
  },
};
