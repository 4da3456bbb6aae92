import { dayMs } from "@/lib/kernel/dates";
import { fold } from "@/lib/kernel/names";
import type { Quantity } from "@/lib/kernel/quantity";
import { defineTable, type View, type Viewed } from "@/lib/sync/replica";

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

/** One lot's time in one slot of an open run, as last saved. */
export interface RunUse {
  role: "input" | "output";
  slot: string;
  /** The lot's. */
  id: string;
  name: string;
  material: string | null;
  /** 2 for an input that the slot came back to. */
  use: number;
  /** The id of the output that an input went into, or of a serial's parent. */
  within: string | null;
  /** An equipment id. */
  location: string | null;
  /** In the slot's unit. Null until it is entered. */
  quantity: Quantity | null;
  /** What is posted, in `unit`, which is the lot's. */
  stock: Quantity;
  unit: string | null;
  isContainer: boolean;
  isRework: boolean;
  finalStatus: "complete" | "hold" | "scrapped" | null;
  beganAt: string;
  endedAt: string | null;
}

export interface RunStep {
  name: string;
  beganAt: string;
  endedAt: string | null;
}

/** Who or what fills a personnel or resource slot. */
export interface CrewMember {
  slot: string;
  kind: "person" | "equipment";
  /** A login or an equipment id. */
  member: string;
  name: string;
}

export interface RunDetails {
  /** Those that have begun. */
  steps: RunStep[];
  crew: CrewMember[];
  uses: RunUse[];
}

/** A run that is open, or ended in the last three days. Only an open one lists its uses. */
export interface RunRow extends RunDetails {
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

/** An index is read from its lowest text up. Counting down from this keeps 16 digits. */
const countdownFromMs = 5e15;

export const runTable = defineTable<RunRow, "open" | "newest">({
  name: "runs",
  key: (run) => run.id,
  indexes: {
    open: (run) => (run.status === "open" ? run.equipment : null),
    newest: ({ equipment, endedAt }) =>
      endedAt && `${equipment}\n${countdownFromMs - Date.parse(endedAt)}`,
  },
  isStale: (run, now) => run.endedAt !== null && +now - Date.parse(run.endedAt) > 3 * dayMs,
});

/** The runs that ended last on this equipment, newest first. */
export function lastEndedRuns(
  view: View,
  equipment: string,
  limit: number,
): Promise<Viewed<RunRow>[]> {
  return view.find(runTable, "newest", `${equipment}\n`, { prefix: true, limit });
}

export interface PersonRow {
  id: string;
  login: string;
  name: string;
}

/** Everybody who can be put in a personnel slot. */
export const personTable = defineTable<PersonRow, "login">({
  name: "crewPeople",
  key: ({ id }) => id,
  indexes: { login: ({ login }) => fold(login) },
});
