import type { MessageValues } from "@/lib/kernel/errors";
import type { Quantity } from "@/lib/kernel/quantity";
import type { Lot, LotStatus } from "../lots/schemas";

export const directions = ["backward", "forward"] as const;
export type Direction = (typeof directions)[number];

/** All but `name` start from every lot that matches. `any` is the other four together. */
export const matchKinds = ["name", "number", "shipment", "order", "any"] as const;

/** The lots to start from, as a person gives them. */
export interface LotSearch {
  lot: string[];
  material?: string;
  /** Without it, names and supplier numbers are matched together. */
  by?: (typeof matchKinds)[number];
  /** The tags that the reader lacks. Their lots match nothing, and show as restricted. */
  lacks?: readonly string[] | null;
}

export interface TraceRequest extends LotSearch {
  /** Without it, backward; or forward if nothing went into the lots. */
  direction?: Direction;
  /** Takes into account only what had been recorded by this time. */
  asOf?: string;
  /** Also follows links that were reversed or corrected. */
  reversed?: boolean;
  /** Warns of tablets that have not reported since this time. */
  silentSince?: string;
}

/** Why a link, or a lot that only such links reach, does not count as others do. */
export interface Marks {
  /** It rests on work from a tablet that awaits review. */
  unconfirmed: boolean;
  reversed: boolean;
}

export type TracedStatus = LotStatus | "restricted";

/** A restricted one has a made-up name, which links refer to, and no other facts. */
export interface TracedLot extends Omit<Lot, "status">, Marks {
  status: TracedStatus;
}

/** Whether this stands in for a name or a customer that the reader may not see. */
export function isRestricted(name: string): boolean {
  return /^restricted(-[0-9a-f]{12})?$/.test(name);
}

/** A shipment or an order, as the search box offers it. */
export interface LotGroup {
  by: "shipment" | "order";
  text: string;
  /** The customer, or the material ordered. */
  detail: string;
}

/** The details of the error `trace.ambiguous`. */
export interface Ambiguity {
  lot: string;
  candidates: Lot[];
  total: number;
}

export interface Link extends Marks {
  /** The id of an entry in `activities`. */
  activity: string;
  lot: string;
  role: "input" | "output";
  quantity: Quantity | null;
  unit: string | null;
  /** The one output that this input went into, if it did not go into all. */
  into: string | null;
}

export interface Activity {
  id: string;
  kind: "run" | "split" | "merge" | "blend" | "import";
  name: string | null;
  beganAt: string | null;
  endedAt: string | null;
  /** The path of the equipment. */
  equipment: string | null;
  unconfirmed: boolean;
}

export interface Shipment extends Marks {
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
  code:
    | "restore.unsigned"
    | "tablets.silent"
    | "tablets.unsent"
    | "review.open"
    | "review.unconfirmed"
    | "review.discarded"
    | "origin.unknown";
  /** They fill the message `genealogy.warning.<code>`, so a stored warning can be worded anew. */
  values: MessageValues;
  message: string;
  /** The lots that it is about, up to a page of them. `values.count` is how many there are. */
  lots?: string[];
  tablets?: { name: string; contactAt: string; unsent: number }[];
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
