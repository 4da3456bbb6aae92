import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import type { ErrorBody } from "@/lib/kernel/errors";
import { nameSchema } from "@/lib/kernel/names";
import { pathSchema } from "../equipment/schemas";

export const resourceStatuses = [
  "available",
  "reserved",
  "running",
  "down",
  "maintenance",
] as const;
export type ResourceStatus = (typeof resourceStatuses)[number];

/** An id as it was defined, or a path, which can be longer than any name. */
export const resourceNameSchema = z.union([pathSchema, nameSchema], {
  error: "expected the id or path of a piece of equipment",
});

export const itemsSchema = z
  .array(resourceNameSchema)
  .min(1, "must not be empty")
  .max(
    limits.itemsPerReservation,
    `has more than the limit of ${limits.itemsPerReservation} items`,
  );

export const secondsSchema = z
  .int()
  .min(1)
  .max(limits.reservationMaxSeconds, `is more than the limit of ${limits.reservationMaxSeconds}`);

export const transactionStatuses = ["active", "applied", "conflict", "refused"] as const;

export interface Resource {
  id: string;
  name: string;
  path: string;
  status: ResourceStatus;
  version: number;
  transactionId: string;
  changedBy: string | null;
  reservation: {
    transactionId: string;
    holder: string;
    holderId: string;
    since: string;
    until: string;
  } | null;
}

export interface ListedResource extends Resource {
  /** The reader's own reservation of it ran out. */
  isLate: boolean;
}

export interface Transaction {
  transactionId: string;
  type: string;
  who: string;
  startedAt: string;
  status: (typeof transactionStatuses)[number];
  wantedStatus: string | null;
  competingTransactionId: string | null;
  error: Omit<ErrorBody, "details"> | null;
  flags: ("long-running" | "repeating")[];
}

export interface ConflictRate {
  transactions: number;
  conflicts: number;
  rate: number;
  alert: boolean;
}

export interface ConflictRates {
  overall: ConflictRate;
  items: (ConflictRate & { id: string })[];
}
