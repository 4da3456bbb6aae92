import type { Quantity } from "@/lib/kernel/quantity";
import type { ReplicaState } from "@/lib/kernel/replica-state";
import type {
  Activity,
  Containment,
  Direction,
  Marks,
  Shipment,
  TracedLot,
  Warning,
  TracedStatus,
} from "../schemas";

export type Mark = keyof Marks;

/** Opening this draws more steps one by one. */
export const further = "further";
export const itemsPerOpening = 10;
/** Beyond this a drawing is no longer readable. The table, or a new start, goes on from there. */
export const mostOpenings = 20;

/** A tablet may know no more of a lot than its name. */
export type ShownLot = Pick<TracedLot, "id" | "name" | "material"> & Partial<TracedLot>;

/** A lot that exists only in work that awaits review, so has no page, status or trace of its own. */
export function isUnmade(lot: ShownLot): boolean {
  const { unconfirmed, origin, quantity, isContainer, status } = lot;
  if (status === "restricted") return false;
  return unconfirmed === true && origin === "made" && quantity === null && !isContainer;
}

export function hasPage(lot: ShownLot): boolean {
  return lot.status !== "restricted" && !isUnmade(lot);
}

/** One box of the drawing. Every lot and activity of the answer is in exactly one. */
export interface Box {
  /** Of a single item, its id. */
  id: string;
  holds: "lots" | "activities";
  count: number;
  isStart: boolean;
  /** It gathers its like from every step past the last that is drawn by itself. */
  isFar: boolean;
  /** The material or the operation, where all its items share one. */
  name: string | null;
  /** How many materials or operations it has. */
  names: number;
  /** Each is null where its items differ. */
  status: TracedStatus | null;
  kind: Activity["kind"] | null;
  mark: Mark | null;
  held: number;
  /** A box of one item has it here. */
  lot?: ShownLot;
  activity?: Activity;
}

/** Points the way that material flowed. */
export interface Arrow {
  id: string;
  from: string;
  to: string;
  /** "contents" joins a container and what is in it. */
  mark: Mark | "contents" | null;
  /** The total of its links for each unit. Empty if any quantity was never recorded. */
  amounts: { quantity: Quantity; unit: string | null }[];
}

export interface Drawing {
  boxes: Box[];
  arrows: Arrow[];
}

export interface RowPage<Row> {
  rows: Row[];
  /** Of all pages. */
  total: number;
}

export interface TraceTables {
  lots: ShownLot & { isRoot: boolean };
  shipments: Shipment;
  containers: Containment & { holdsRoot: boolean };
}
export type TableName = keyof TraceTables;

export const tableNames = ["lots", "shipments", "containers"] as const;
export const lotSorts = ["name", "material", "number", "quantity", "status", "location"] as const;
export const rowsPerPage = 50;

/** The answer of `GET /api/trace/view`. Its totals cover the whole trace. */
export interface TraceView {
  direction: Direction;
  totals: { roots: number; lots: number; held: number; shipments: number; customers: number };
  drawing: Drawing;
  /** The first page of each. */
  tables: { [Name in TableName]: RowPage<TraceTables[Name]> };
  warnings: Warning[];
  /** Where there is a read replica. Unless it was current, the primary answered. */
  replica?: ReplicaState;
}
