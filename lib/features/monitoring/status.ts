import { jobStates, type JobState } from "@/lib/engine/job-states";
import type { Plant } from "@/lib/engine/plant";
import { replicaState } from "@/lib/engine/read-replica";
import { hourMs, minuteMs } from "@/lib/kernel/dates";
import { readOverview } from "../archive/overview";
import { backupStanding } from "../backups/standing";
import {
  healths,
  type Facts,
  type Health,
  type JobStatus,
  type PlantStatus,
  type Services,
  type TabletStatus,
} from "./schemas";
import listTablets from "./sql/list-tablets.sql";
import readFacts from "./sql/read-facts.sql";

const unsentMinutes = 5;
const unsealedMs = 5 * minuteMs;
const archiveStallMs = hourMs;
const connectionShare = 0.9;

type Row = Pick<Facts, "database" | "timers" | "printing" | "mail"> &
  Facts["sealing"] & { now: string; checkedAt: string | null; faults: number };

export async function readStatus(plant: Plant): Promise<PlantStatus> {
  const [row, tablets] = await plant.database.snapshot(
    async (queries) =>
      [
        (await queries.rows<Row>(readFacts))[0] as Row,
        await queries.rows<TabletStatus>(listTablets, { minutes: unsentMinutes }),
      ] as const,
  );
  const { database, timers, printing, mail, unsealed, oldestAt, checkedAt, faults } = row;
  const nowMs = Date.parse(row.now);
  const jobs = jobStates(plant).map(jobStatus);
  const failing = jobs.filter(({ status }) => status === "failing").length;
  const behind = tablets.filter(({ status }) => status === "warning").length;
  const unsent = tablets.reduce((total, tablet) => total + tablet.unsent, 0);

  const services: Services = {
    database: {
      status: warnIf(database.connections >= database.maxConnections * connectionShare),
      ...database,
    },
    replica: await replicaStatus(plant),
    jobs: { status: failIf(failing > 0), total: jobs.length, failing },
    sealing: { status: failIf(isOlder(oldestAt, unsealedMs, nowMs)), unsealed, oldestAt },
    integrity: { status: failIf(faults > 0), lastAt: checkedAt, faults },
    timers: { status: warnIf(timers.late + timers.lateLots > 0), ...timers },
    printing: { status: warnIf(printing.failed > 0), ...printing },
    mail: { status: warnIf(mail.failed > 0), ...mail },
    backup: await backupStatus(plant),
    archive: await archiveStatus(plant, nowMs),
    tablets: { status: warnIf(behind > 0), total: tablets.length, behind, unsent },
  };
  const reported = Object.values(services).map(({ status }) => status);
  const status = healths.findLast((health) => reported.includes(health)) ?? "ok";
  return { status, checkedAt: row.now, services, jobs, tablets };
}

function warnIf(isAmiss: boolean): Health {
  return isAmiss ? "warning" : "ok";
}

function failIf(isAmiss: boolean): Health {
  return isAmiss ? "failing" : "ok";
}

function isOlder(time: string | null, ms: number, nowMs: number): boolean {
  return time !== null && nowMs - Date.parse(time) > ms;
}

function jobStatus({ name, failures, succeededAt, error }: JobState): JobStatus {
  return { name, status: failIf(error !== null), failures, succeededAt, error };
}

async function replicaStatus({ database }: Plant): Promise<Services["replica"]> {
  const replica = await replicaState(database);
  if (!replica) return { status: "off", state: null, lagSeconds: null };
  const { state, lagSeconds } = replica;
  return { status: warnIf(state !== "current"), state, lagSeconds };
}

async function backupStatus({ database }: Plant): Promise<Services["backup"]> {
  const { lastAt, failure, isStale, settings } = await backupStanding(database);
  const status = failure ? "failing" : settings.isScheduled ? warnIf(isStale) : "off";
  return { status, lastAt, error: failure };
}

async function archiveStatus({ database }: Plant, nowMs: number): Promise<Services["archive"]> {
  const { nextAt, lastRun } = await readOverview(database);
  const isRunning = lastRun?.state === "running";
  const error = lastRun?.error ?? null;
  const facts = { lastAt: lastRun?.startedAt ?? null, isRunning, error };
  if (nextAt === null) return { status: "off", ...facts };
  const isStalled = isOlder(isRunning ? lastRun.steppedAt : nextAt, archiveStallMs, nowMs);
  return { status: error === null ? warnIf(isStalled) : "failing", ...facts };
}
