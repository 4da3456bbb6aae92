import { hostname } from "node:os";
import type { Queries } from "@/lib/db/database";
import type { Taken } from "./copy/take";
import type { BackupStanding } from "./schemas";
import noteBackupSql from "./sql/note-backup.sql";
import readStanding from "./sql/read-standing.sql";

export async function backupStanding(queries: Queries): Promise<BackupStanding> {
  return (await queries.rows<BackupStanding>(readStanding))[0] as BackupStanding;
}

export async function noteBackup(
  queries: Queries,
  { file, bytes, contents }: Taken,
): Promise<void> {
  await queries.rows(noteBackupSql, {
    taken_at: contents.takenAt,
    bytes,
    server: hostname(),
    file,
  });
}
