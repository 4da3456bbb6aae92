import { z } from "zod";
import { textSchema } from "@/lib/kernel/names";

export const causes = ["declared", "tablet", "audit", "moved"] as const;
export type Cause = (typeof causes)[number];

export const declareInput = z.strictObject({ reason: textSchema });

/** The number keeps a signature from covering a restore that happened after it was asked for. */
export const signOffInput = z.strictObject({ number: z.int32().min(1), reason: textSchema });

export interface Restore {
  number: number;
  noticedAt: string;
  cause: Cause;
  /** The person who declared it, or the tablet that showed it. */
  witness: string | null;
  reason: string | null;
  lastEntryAt: string | null;
  signedOffAt: string | null;
  signedOffBy: string | null;
  signOffReason: string | null;
}

export interface TabletDelivery {
  id: string;
  name: string;
  revoked: boolean;
  /** Null until it has sent its work again. */
  deliveredAt: string | null;
  entries: number | null;
}

export interface RestoreReport {
  /** Latest first. The rest of the report is about that one. */
  restores: Restore[];
  tablets: TabletDelivery[];
  /** Entries that were sent again and wait for their turn. */
  queued: number;
  inReview: number;
}
