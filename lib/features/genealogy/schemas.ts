import type { Quantity } from "@/lib/kernel/quantity";
import type { Lot } from "../lots/schemas";

export const directions = ["backward", "forward"] as const;
export type Direction = (typeof directions)[number];

export const matchKinds = ["name", "number"] as const;

/** The lots to start from, as a person gives them. */
export interface LotSearch {
  lot: string[];
  material?: string;
  /** Without it, names and supplier numbers are matched together. */
  by?: (typeof matchKinds)[number];
}

export interface TracedLot extends Lot {
  unconfirmed: boolean;
}

/** The details of the error `trace.ambiguous`. */
export interface Ambiguity {
  lot: string;
  candidates: Lot[];
  total: number;
}

export interface Link {
  /** The id of an entry in `activities`. */
  activity: string;
  lot: string;
  role: "input" | "output";
  quantity: Quantity | null;
  unit: string | null;
  /** The one output that this input went into, if it did not go into all. */
  into: string | null;
  unconfirmed: boolean;
}

export interface Activity {
  id: string;
  kind: "run" | "split" | "merge" | "blend" | "import";
  name: string | null;
  beganAt: string | null;
  endedAt: string | null;
  /** The path of the equipment. */
  equipment: string | null;
}

export interface Shipment {
  lot: string;
  customer: string;
  quantity: Quantity | null;
  unit: string | null;
  reference: string | null;
  time: string;
}

export interface Containment {
  lot: string;
  container: string;
  /** False if the lot has since been taken out. */
  present: boolean;
}

export interface Warning {
  code: "origin.unknown" | "review.open";
  message: string;
  /** Every lot that it is about, where the message names only the first few. */
  lots?: string[];
}

export interface Trace {
  direction: Direction;
  roots: TracedLot[];
  /** Every lot reached, once, without the roots. */
  lots: TracedLot[];
  links: Link[];
  activities: Activity[];
  shipments: Shipment[];
  containers: Containment[];
  warnings: Warning[];
}
