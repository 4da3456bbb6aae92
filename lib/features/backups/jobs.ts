import { isDiskFull, isOutage } from "@/lib/db/faults";
import type { Plant } from "@/lib/engine/plant";
import { secondMs } from "@/lib/kernel/dates";
import { errorText, Problem } from "@/lib/kernel/errors";
import { sendAlert } from "../alerts/raise";
import type { Job } from "../feature";
import { noteNumbers } from "./numbers/numbers";
import { backupFolder, shelveBackup } from "./shelf";
import claimWarning from "./sql/claim-warning.sql";
import claim from "./sql/claim.sql";
import noteTry from "./sql/note-try.sql";
import { backupStanding, noteBackup } from "./standing";

/** Takes the backup that is due, on whichever server gets to it first. */
export async function backUpIfDue(plant: Plant, stopping?: AbortSignal): Promise<void> {
  if ((await backupStanding(plant.database)).due) await tryBackup(plant, stopping);
  const { isStale, settings } = await backupStanding(plant.database);
  if (!isStale || !settings.isScheduled || stopping?.aborted) return;
  if ((await plant.database.rows(claimWarning)).length > 0) {
    await alert(plant, "backup-stale", { hours: 2 * settings.everyHours });
  }
}

function tryBackup(plant: Plant, signal?: AbortSignal): Promise<void> {
  return plant.database.transaction(async (queries) => {
    const [lock] = await queries.rows<{ isMine: boolean }>(claim);
    // Another server may have finished it just now.
    const { due, settings } = await backupStanding(queries);
    if (!lock?.isMine || !due) return;
    let failure: string | null = null;
    try {
      const taken = await shelveBackup(plant, { kind: due, keep: settings.keep, signal });
      await noteBackup(queries, taken);
    } catch (error) {
      // It stays due, for the next start or another server.
      if (signal?.aborted) return;
      failure = reasonOf(plant, error);
      await alert(plant, "backup-failed", { reason: failure });
    }
    await queries.rows(noteTry, { failure, is_scheduled: due === "scheduled" });
  });
}

function reasonOf(plant: Plant, error: unknown): string {
  return error instanceof Problem ? plant.wording().problem(error).message : errorText(error);
}

function alert(plant: Plant, kind: string, facts: Record<string, string | number>): Promise<void> {
  return sendAlert(plant, { kind, topic: "security", subject: "Backups", facts });
}

/** People hear of it once, not every other second. */
const failing = new WeakSet<Plant>();

async function keepNumbers(plant: Plant): Promise<void> {
  try {
    await noteNumbers(plant);
    failing.delete(plant);
  } catch (error) {
    if ((isOutage(error) && !isDiskFull(error)) || failing.has(plant)) return;
    const facts = { folder: backupFolder(plant.folder), reason: reasonOf(plant, error) };
    await alert(plant, "backup-numbers", facts);
    failing.add(plant);
  }
}

export const backupJobs: Job[] = [
  { name: "backup", everyMs: 2 * secondMs, run: backUpIfDue },
  { name: "noting issued numbers", everyMs: 2 * secondMs, runsAtStop: true, run: keepNumbers },
];
