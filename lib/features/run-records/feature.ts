import type { Feature } from "../feature";
import indexes from "./migrations/run-records-1.sql";
import { runRecordRoutes } from "./routes";

export const runRecords: Feature = {
  migrations: [indexes],
  rights: { "runs.read": ["operator", "supervisor", "quality"] },
  routes: runRecordRoutes,
};
