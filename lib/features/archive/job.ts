import { setTimeout as sleep } from "node:timers/promises";
import { isContention, isOutage } from "@/lib/db/faults";
import type { Plant } from "@/lib/engine/plant";
import { secondMs } from "@/lib/kernel/dates";
import { errorCode, errorText } from "@/lib/kernel/errors";
import { log } from "@/lib/kernel/log";
import { storable } from "@/lib/kernel/names";
import { systemActor } from "../alerts/system-actor";
import type { Job } from "../feature";
import { occurrenceId } from "../schedules/occurrences";
import { listRuns, readOverview } from "./overview";
import type { ArchiveRun } from "./schemas";
import noteOver from "./sql/note-over.sql";
import { takeStep } from "./step";
import { archivedTables } from "./tables";

/** So that a long run never holds up the server's own stopping. */
const turnMs = 4 * secondMs;
const lockNotAvailable = "55P03";

export const archiveJob: Job = {
  name: "archiving",
  everyMs: 2 * secondMs,
  run: (plant) => archiveDue(plant),
};

/** Starts a run if one is due, and works on the open one for a turn. */
export async function archiveDue(plant: Plant, nowMs = Date.now()): Promise<void> {
  const { nextAt, lastRun } = await readOverview(plant.database);
  if (lastRun?.state === "running") return workOn(plant, lastRun);
  if (nextAt === null || Date.parse(nextAt) > nowMs) return;
  await sendOnce(plant, "archive.start-due", nextAt);
}

async function workOn(plant: Plant, { number, startedAt }: ArchiveRun): Promise<void> {
  const { database } = plant;
  try {
    const endMs = performance.now() + turnMs;
    for (;;) {
      const beganMs = performance.now();
      const progress = await takeStep(database);
      if (progress === "over") break;
      if (progress === "prepared") await analyse(plant);
      if (progress === "elsewhere" || performance.now() > endMs) return;
      // Commands get at least half of the time.
      await sleep(performance.now() - beganMs);
    }
  } catch (error) {
    if (errorCode(error) === lockNotAvailable || isContention(error)) return;
    if (isOutage(error)) throw error;
    log.error({ err: error, run: number }, "An archive run failed");
    await database.rows(noteOver, { number, error: storable(errorText(error)) });
  }
  const [run] = await listRuns(database, number + 1, 1);
  if (run?.rows) await analyse(plant);
  await sendOnce(plant, "archive.finish", startedAt, { number });
}

/** A table has no statistics that cover its archive until it is analysed. */
async function analyse({ database }: Plant): Promise<void> {
  await database.raw(`analyze (skip_locked) ${archivedTables.map(({ table }) => table).join()}`);
}

/** Every server gives it the same id, so the engine applies it once. */
async function sendOnce(plant: Plant, type: string, time: string, input = {}): Promise<void> {
  const id = occurrenceId(type, Date.parse(time));
  await plant.engine.submit([{ id, type, input }], { actor: systemActor, internal: true });
}
