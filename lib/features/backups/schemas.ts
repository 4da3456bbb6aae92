import { z } from "zod";
import { versionSchema } from "../master-data/schemas";

/** Those that divide a day, so that backups keep their times. */
export const intervalsHours = [1, 2, 3, 4, 6, 8, 12, 24] as const;
export const mostKept = 1_000;

export const settingsSchema = z.strictObject({
  isScheduled: z.boolean(),
  everyHours: z.literal(intervalsHours),
  /** In the plant's time zone. */
  atHour: z.int().min(0).max(23),
  keep: z.int().min(1).max(mostKept),
  version: versionSchema,
});
export type BackupSettings = z.output<typeof settingsSchema>;

export const backupKinds = ["scheduled", "manual", "upgrade"] as const;
export type BackupKind = (typeof backupKinds)[number];

export interface BackupFile {
  name: string;
  kind: BackupKind;
  takenAt: string;
  bytes: number;
}

export interface BackupStanding {
  settings: BackupSettings;
  timeZone: string;
  /** Of the latest backup that any server or subcommand took. */
  lastAt: string | null;
  lastBytes: number | null;
  lastServer: string | null;
  lastFile: string | null;
  /** Why the server's latest try failed, if it did. */
  failure: string | null;
  /** Null with no schedule. */
  nextAt: string | null;
  /** There has been none for two intervals. */
  isStale: boolean;
  /** The kind that is being taken, or is about to be. */
  due: BackupKind | null;
}

export interface BackupReport extends BackupStanding {
  folder: string;
  isOnDataDisk: boolean;
  /** Those in this server's folder, newest first. */
  files: BackupFile[];
}
