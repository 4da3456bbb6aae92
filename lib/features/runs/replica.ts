import { dayMs } from "@/lib/kernel/dates";
import type { Quantity } from "@/lib/kernel/quantity";
import { defineTable } from "@/lib/sync/replica";

export interface RunLot {
  id: string;
  name: string;
  material: string | null;
  role: "input" | "output";
  slot: string | null;
  /** Null for a lot that the run worked on without consuming it. */
  quantity: Quantity | null;
  unit: string | null;
}

/** A run that is open, or ended in the last three days. */
export interface RunRow {
  id: string;
  operation: string;
  version: number;
  /** The operation's name. */
  name: string;
  equipment: string;
  status: "open" | "ended";
  beganAt: string;
  endedAt: string | null;
  begunBy: string;
  endedBy: string | null;
  lots: RunLot[];
}

export const runTable = defineTable<RunRow, "open" | "equipment">({
  name: "runs",
  key: (run) => run.id,
  indexes: {
    open: (run) => (run.status === "open" ? run.equipment : null),
    equipment: (run) => run.equipment,
  },
  isStale: (run, now) => run.endedAt !== null && +now - Date.parse(run.endedAt) > 3 * dayMs,
});
