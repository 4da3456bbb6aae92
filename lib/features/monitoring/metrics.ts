import { collectDefaultMetrics, Gauge, Registry } from "prom-client";
import type { Plant } from "@/lib/engine/plant";
import { secondMs } from "@/lib/kernel/dates";
import { conflictRates } from "../resources/conflicts";
import type { ConflictRate, ConflictRates } from "../resources/schemas";
import { processRegistry } from "./requests";
import { healths, type PlantStatus } from "./schemas";
import { readStatus } from "./status";

type Value = number | boolean | null;
type Sample = [labels: Record<string, string>, value: Value];
type Reading = [name: string, help: string, value: Value | Sample[]];

const conflictGauges: [name: string, field: keyof ConflictRate, help: string][] = [
  ["equipment_transactions", "transactions", "Transactions on equipment in the last hour"],
  ["equipment_conflicts", "conflicts", "Those refused as conflicts"],
  ["equipment_conflict_rate", "rate", "Conflicts per transaction in the last hour"],
  ["equipment_conflict_alert", "alert", "1 while the conflict rate is above 5%"],
];

let isWatchingProcess = false;

export async function readMetrics(plant: Plant): Promise<Response> {
  // This starts a timer, which a server that nobody scrapes can do without.
  if (!isWatchingProcess) collectDefaultMetrics({ register: processRegistry });
  isWatchingProcess = true;

  // A new registry each time, so that a revoked tablet's series ends.
  const registry = Registry.merge([processRegistry]);
  const readings = [
    ...statusReadings(await readStatus(plant)),
    ...conflictReadings(await conflictRates(plant.database)),
    ...poolReadings(plant),
  ];
  for (const reading of readings) addGauge(registry, reading);
  return new Response(await registry.metrics(), {
    headers: { "content-type": registry.contentType },
  });
}

/** A value that is not known has no sample, since a zero would be taken for a fact. */
function addGauge(registry: Registry, [name, help, value]: Reading): void {
  const samples = (Array.isArray(value) ? value : [[{}, value] as Sample]).filter(
    ([, each]) => each !== null,
  );
  if (!samples[0]) return;
  const labelNames = Object.keys(samples[0][0]);
  const gauge = new Gauge({ name: `lotline_${name}`, help, labelNames, registers: [registry] });
  for (const [labels, each] of samples) gauge.set(labels, Number(each));
}

function seconds(time: string | null): number | null {
  return time === null ? null : Date.parse(time) / secondMs;
}

function statusReadings({ services, jobs, tablets }: PlantStatus): Reading[] {
  const { database, replica, sealing, integrity, timers, printing, mail, backup, archive } =
    services;
  return [
    [
      "service_status",
      "0 is off, 1 ok, 2 a warning and 3 failing.",
      Object.entries(services).map(([service, { status }]) => [
        { service },
        healths.indexOf(status),
      ]),
    ],
    ["database_size_bytes", "The database's size.", database.bytes],
    ["database_connections", "Connections to the database's server.", database.connections],
    ["replica_lag_seconds", "How far the read replica is behind.", replica.lagSeconds],
    ["unsealed_entries", "Audit entries after the latest that is sealed.", sealing.unsealed],
    ["integrity_faults", "Faults that the last integrity check found.", integrity.faults],
    ["late_timers", "Scheduled timers that are over a minute late.", timers.late],
    ["late_lots", "Lots that are past a process timer's limit.", timers.lateLots],
    ["failed_prints", "Print jobs that failed.", printing.failed],
    ["failed_mail", "Mail that could not be sent.", mail.failed],
    ["last_backup_timestamp_seconds", "When the last backup was made.", seconds(backup.lastAt)],
    ["last_archive_timestamp_seconds", "When the last archive run began.", seconds(archive.lastAt)],
    [
      "job_failing",
      "1 if a background job's last run on this server failed.",
      jobs.map(({ name, error }) => [{ name }, error !== null]),
    ],
    [
      "tablet_unsent",
      "The size of a tablet's outbox at its last contact.",
      tablets.map(({ code, unsent }) => [{ tablet: code }, unsent]),
    ],
    [
      "tablet_contact_timestamp_seconds",
      "A tablet's last contact.",
      tablets.map(({ code, contactAt }) => [{ tablet: code }, seconds(contactAt)]),
    ],
  ];
}

function conflictReadings({ overall, items }: ConflictRates): Reading[] {
  return conflictGauges.flatMap(([name, field, help]): Reading[] => [
    [name, `${help}, for the plant.`, overall[field]],
    [
      `${name}_by_item`,
      `${help}, per item.`,
      items.map((item) => [{ equipment: item.id }, item[field]]),
    ],
  ]);
}

function poolReadings({ database: { pool } }: Plant): Reading[] {
  return [
    ["pool_connections", "Connections in this server's pool.", pool.totalCount],
    ["pool_waiting", "Queries that wait for one of them.", pool.waitingCount],
  ];
}
