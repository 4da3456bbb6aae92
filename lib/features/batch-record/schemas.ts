import { z } from "zod";
import type { CalendarDate } from "@/lib/kernel/dates";
import type { Quantity } from "@/lib/kernel/quantity";
import type { Correction } from "../corrections/schemas";
import { lotListSchema, lotRefSchema, type Lot } from "../lots/schemas";
import type { Work } from "../review/schemas";
import type { RunDetails } from "../runs/replica";
import type { RunContent } from "../signatures/content";
import type { SignatureRequest } from "../signatures/schemas";

export const certifyInput = z.strictObject({ lots: lotListSchema(lotRefSchema) });

export const obstacleCodes = [
  "certify.closed",
  "certify.deviation",
  "certify.in-review",
  "certify.run-open",
  "certify.unsigned",
  "certify.on-hold",
];

interface Act {
  by: string;
  time: string;
}

/** The first of some lots by name, and how many there are. */
interface SomeLots {
  name: string;
  lots: number;
}

export interface BatchRun extends RunContent, Pick<RunDetails, "steps" | "crew"> {
  /** Oldest first. */
  corrections: Correction[];
}

export interface Regrouping {
  kind: "split" | "merge" | "blend" | "import";
  name: string | null;
  by: string | null;
  time: string | null;
  lots: {
    role: "input" | "output";
    name: string;
    quantity: Quantity | null;
    unit: string | null;
  }[];
}

export interface BatchInput extends Pick<Lot, "name" | "material" | "number" | "supplier"> {
  expires: CalendarDate | null;
  isHeld: boolean;
}

export interface BatchMovement extends Act, SomeLots {
  kind: string;
  quantity: Quantity;
  unit: string;
  /** The reason, or the customer. */
  note: string | null;
  isReversal: boolean;
}

export interface BatchHold extends Act, SomeLots {
  reason: string;
  releasedBy: string | null;
  releasedAt: string | null;
  releaseReason: string | null;
}

export interface BatchProperty {
  /** The name of its lot or run. */
  owner: string | null;
  name: string;
  value: string | null;
  unit: string | null;
  changes: (Act & { before: string; after: string | null; reason: string | null })[];
}

export interface BatchDeviation extends Pick<Work, "type"> {
  author: string;
  time: string;
  /** Each refusal that it overrode, in words. */
  waived: string[];
  decidedBy: string;
  decidedAt: string;
  reason: string;
}

export interface Certification extends Act, SomeLots {
  command: string;
  isSuperseded: boolean;
}

/** Something in the record that a reviewer should look at. */
export interface Exception {
  code: string;
  message: string;
  by: string | null;
  time: string | null;
}

export interface BatchFacts {
  lot: Lot;
  isCertified: boolean;
  certifications: Certification[];
  inputs: BatchInput[];
  runs: BatchRun[];
  regroupings: Regrouping[];
  properties: BatchProperty[];
  movements: BatchMovement[];
  holds: BatchHold[];
  deviations: BatchDeviation[];
  signatures: SignatureRequest[];
}

export interface BatchRecord extends BatchFacts {
  /** Why it cannot be certified now. */
  obstacles: { code: string; message: string }[];
  exceptions: Exception[];
}
