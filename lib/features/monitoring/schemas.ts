export const readMonitoring = "monitoring.read";

/** From best to worst. */
export const healths = ["off", "ok", "warning", "failing"] as const;
export type Health = (typeof healths)[number];

/** What each service reports besides its health. */
export interface Facts {
  database: { version: string; bytes: number; connections: number; maxConnections: number };
  replica: { state: "current" | "behind" | "unusable" | null; lagSeconds: number | null };
  jobs: { total: number; failing: number };
  sealing: { unsealed: number; oldestAt: string | null };
  integrity: { lastAt: string | null; faults: number };
  timers: { late: number; lateLots: number };
  printing: { waiting: number; failed: number };
  mail: { waiting: number; failed: number };
  backup: { lastAt: string | null; error: string | null };
  archive: { lastAt: string | null; isRunning: boolean; error: string | null };
  tablets: { total: number; behind: number; unsent: number };
}

export type ServiceName = keyof Facts;
export type Services = { [Name in ServiceName]: Facts[Name] & { status: Health } };

export interface JobStatus {
  name: string;
  status: Health;
  failures: number;
  succeededAt: string | null;
  error: string | null;
}

export interface TabletStatus {
  id: string;
  name: string;
  code: string;
  status: Health;
  contactAt: string;
  /** The size of its outbox at that contact. */
  unsent: number;
  oldestUnsentAt: string | null;
}

export interface PlantStatus {
  /** The worst of the services. */
  status: Health;
  checkedAt: string;
  services: Services;
  /** Those of the server that answered. */
  jobs: JobStatus[];
  tablets: TabletStatus[];
}
