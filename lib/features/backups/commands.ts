import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute } from "@/lib/engine/steps";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { settingsSchema } from "./schemas";
import readSettings from "./sql/read-settings.sql";
import request from "./sql/request.sql";
import saveSettings from "./sql/save-settings.sql";

export const configureBackups = defineCommand({
  type: "backup.configure",
  right: "backups.manage",
  input: settingsSchema,
  parameters: {
    key: "text",
    is_scheduled: "boolean",
    every_hours: "integer",
    at_hour: "integer",
    keep: "integer",
    version: "integer",
  },
  bind: ({ isScheduled, everyHours, atHour, keep, version }) => ({
    key: "backups",
    is_scheduled: isScheduled,
    every_hours: everyHours,
    at_hour: atHour,
    keep,
    version,
  }),
  locks: () => editing("backups"),
  steps: [
    guardVersion(readSettings, "key"),
    execute(saveSettings),
    auditChange(readSettings, "setting", "key"),
  ],
  changes: "change.entries",
});

/** A large plant takes longer than a request may, so a background job does the work. */
export const requestBackup = defineCommand({
  type: "backup.request",
  right: "backups.manage",
  input: z.strictObject({}),
  parameters: {},
  bind: () => ({}),
  steps: [execute(request)],
});

/** Its audit entry is all that it is for. */
export const noteDownload = defineCommand({
  type: "backup.download",
  right: "backups.download",
  internal: true,
  input: z.strictObject({ name: z.string() }),
  parameters: {},
  bind: () => ({}),
  steps: [],
});
