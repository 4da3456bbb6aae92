import type { Feature } from "../feature";
import { configureBackups, noteDownload, requestBackup } from "./commands";
import { backupJobs } from "./jobs";
import tables from "./migrations/backups-1.sql";
import { backupRoutes } from "./routes";

export const backups: Feature = {
  migrations: [tables],
  rights: { "backups.manage": [], "backups.download": [] },
  commands: [configureBackups, requestBackup, noteDownload],
  history: { current: ["backup_settings"] },
  routes: backupRoutes,
  jobs: backupJobs,
};
