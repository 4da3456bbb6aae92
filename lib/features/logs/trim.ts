import type { Queries } from "@/lib/db/database";
import { secondMs } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import type { Job } from "../feature";
import trimLogSql from "./sql/trim-log.sql";

/** Drops the oldest entries of each log until it is within both limits. */
export async function trimLogs(
  database: Queries,
  { entries, bytes }: { entries: number; bytes: number },
): Promise<void> {
  await database.rows(trimLogSql, { entries, bytes });
}

export const trimJob: Job = {
  name: "trim the logs",
  everyMs: 15 * secondMs,
  run: ({ database }) => trimLogs(database, { entries: limits.logEntries, bytes: limits.logBytes }),
};
