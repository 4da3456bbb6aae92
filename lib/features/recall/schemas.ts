import { z } from "zod";
import { timeSchema, type CalendarDate } from "@/lib/kernel/dates";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import type { Quantity } from "@/lib/kernel/quantity";
import type { Activity, Warning } from "../genealogy/schemas";
import { lotListSchema, lotRefSchema, type LotStatus } from "../lots/schemas";
import type { SignatureRequest } from "../signatures/schemas";

/** Starts a recall from a supplier's lots, or from all that ran on some equipment. */
export const scopeFields = {
  supplier: nameSchema.optional(),
  material: nameSchema.optional(),
  equipment: textSchema.optional(),
  from: timeSchema.optional(),
  to: timeSchema.optional(),
};

export type Scope = Partial<Record<keyof typeof scopeFields, string>>;

/** A filter that would be ignored is refused: whoever sent it believes the answer to be narrower. */
export function checkScope(
  scope: Scope,
  others: Record<string, unknown>,
  context: z.RefinementCtx,
): void {
  const { supplier, equipment, material, from, to } = scope;
  const starts = { ...others, supplier, equipment };
  const refuse = (field: string, message: string): void =>
    context.addIssue({ code: "custom", path: [field], message });

  if (Object.values(starts).filter((start) => start !== undefined).length !== 1) {
    const names = Object.keys(starts);
    refuse(String(names[0]), `give exactly one of ${names.join(", ")}`);
  } else if (material && !supplier && !others.lot) {
    refuse("material", "narrows only a supplier's lots, or a search for lots");
  } else if ((from ?? to) && !supplier && !equipment) {
    refuse(from ? "from" : "to", "goes only with a supplier or equipment");
  } else if (equipment && !from) {
    refuse("from", "is required with equipment");
  } else if (from && to && Date.parse(from) > Date.parse(to)) {
    refuse("to", "is before the start of the period");
  }
}

export const recallInput = z
  .strictObject({
    lots: lotListSchema(lotRefSchema).optional(),
    ...scopeFields,
    reason: textSchema,
    startedAt: timeSchema.optional(),
  })
  .superRefine((input, context) => checkScope(input, { lots: input.lots }, context));

export const recallNumberSchema = z.int32().min(1);

export const closeInput = z.strictObject({
  recall: recallNumberSchema,
  reason: textSchema,
  remainingStock: z.enum(["hold", "release"]).default("hold"),
});

export const balanceFields = [
  "received",
  "adjusted",
  "inStock",
  "consumed",
  "shipped",
  "scrapped",
] as const;

/** The first two add up to the other four. Null was never recorded. */
export type Amounts = Record<(typeof balanceFields)[number], Quantity | null> & {
  unit: string | null;
};

/** What is left of a lot. It may also have shipments and scrap. */
export type LotState = "inStock" | "inProcess" | "shipped" | "scrapped" | "usedUp" | "unknown";

export interface AffectedLot extends Amounts {
  lot: string;
  number: string | null;
  material: string | null;
  status: LotStatus;
  state: LotState;
  isRoot: boolean;
  location: string | null;
  /** Every container around it, the outermost first. */
  containers: string[];
  expires: CalendarDate | null;
  returned: Quantity | null;
  /** What is missing from its balance: zero, unless its stock and its ledger disagree. */
  difference: Quantity | null;
}

export interface RecalledShipment {
  lot: string;
  material: string | null;
  customer: string;
  quantity: Quantity | null;
  unit: string | null;
  reference: string | null;
  time: string;
  /** The container that it left in. */
  container: string | null;
}

export interface Amount {
  quantity: Quantity | null;
  unit: string | null;
}

export interface RunYield {
  activity: string;
  kind: Activity["kind"];
  name: string | null;
  equipment: string | null;
  time: string | null;
  /** The affected lots that it took and made. */
  from: string[];
  to: string[];
  /** All that it took and all its product, affected or not: a total for each unit. */
  used: Amount[];
  made: Amount[];
  /** In percent. Null unless all of both are known and in one unit. */
  yield: Quantity | null;
}

/** A unit that an affected part was taken out of, and that holds nothing else affected. */
export interface FormerUnit {
  lot: string;
  part: string;
  removedAt: string;
  status: LotStatus;
  location: string | null;
  customers: string[];
}

/** The lists that the screen reads a page at a time. */
export interface RecallParts {
  inStock: AffectedLot;
  inProcess: AffectedLot;
  shipped: RecalledShipment;
  scrapped: AffectedLot;
  usedUp: AffectedLot;
  unknown: AffectedLot;
  former: FormerUnit;
  balance: AffectedLot;
  runs: RunYield;
}

export const recallParts = [
  "inStock",
  "inProcess",
  "shipped",
  "scrapped",
  "usedUp",
  "unknown",
  "former",
  "balance",
  "runs",
] as const satisfies (keyof RecallParts)[];

export interface MaterialTotal extends Amounts {
  material: string | null;
  lots: number;
  share: Quantity | null;
}

/** Counts of lots, except `shipped`, which counts shipments. */
export interface Summary extends Record<LotState, number> {
  lots: number;
  held: number;
  customers: number;
  /** The percentage accounted for, of the material where it is lowest. */
  share: Quantity | null;
  materials: MaterialTotal[];
}

/** What a recall starts from. */
export interface Subject {
  /** The first few names, of `total` lots. */
  lots: string[];
  total: number;
  supplier: string | null;
  material: string | null;
  equipment: string | null;
  from: string | null;
  to: string | null;
}

export interface RecallRecord {
  number: number;
  state: "mock" | "open" | "closed";
  reason: string;
  subject: Subject;
  startedAt: string;
  openedAt: string;
  openedBy: string;
  closedAt: string | null;
  closedBy: string | null;
  closingReason: string | null;
  /** What it found when it was recorded. */
  summary: Summary;
}

/** A lot, or with a customer a shipment, that work still in review would add. */
export interface Unconfirmed {
  lot: string;
  material: string | null;
  customer: string | null;
}

export interface Overview {
  time: string;
  subject: Subject;
  /** The lots that were asked for, where the recall starts from a list. */
  roots: string[];
  record: RecallRecord | null;
  /** Those that opened and closed it. */
  signatures: SignatureRequest[];
  summary: Summary;
  former: number;
  unconfirmed: Unconfirmed[];
  warnings: Warning[];
}

/** One lot on the way from a starting lot, and how the lot before got into it. */
export interface PathStep extends Amount {
  lot: string;
  material: string | null;
  /** Null for the starting lot. */
  kind: Activity["kind"] | null;
  name: string | null;
  equipment: string | null;
  time: string | null;
}

export interface Suspect {
  kind: "lot" | "equipment";
  name: string;
  material: string | null;
  supplier: string | null;
  /** How many of the bad lots, and of the good, it is behind. */
  bad: number;
  good: number;
}

export interface CommonCause {
  bad: number;
  good: number;
  /** How many there are in all, of which `suspects` are the first. */
  total: number;
  suspects: Suspect[];
}
