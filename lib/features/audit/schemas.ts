import { z } from "zod";
import { timeSchema } from "@/lib/kernel/dates";
import type { MessageValues } from "@/lib/kernel/errors";
import { nameSchema } from "@/lib/kernel/names";
import type { SignatureRequest } from "../signatures/schemas";

/** Which entries a list, an export or a review covers. An entry must meet every part. */
export const scopeSchema = z.strictObject({
  lot: nameSchema.optional(),
  run: nameSchema.optional(),
  equipment: nameSchema.optional(),
  /** Any other record, as `material:flour`. */
  record: z
    .string()
    .max(300)
    .regex(/^[a-z -]+:[^\p{Cc}\p{Cs}]+$/u, "expected a kind and a key, such as material:flour")
    .optional(),
  /** The sender's user ID, or the id of their account. */
  user: nameSchema.optional(),
  action: nameSchema.optional(),
  from: timeSchema.optional(),
  /** Up to, but not including. */
  to: timeSchema.optional(),
  corrections: z.enum(["only"]).optional(),
});
export type Scope = z.output<typeof scopeSchema>;

export const entryNumber = /^\d{1,15}$/;
export const cursorSchema = z
  .string()
  .regex(entryNumber, "must be the next of an earlier page")
  .optional();

/** One value that an entry set, in words. Null stands for no value. */
export interface Change {
  record: string;
  field: string;
  old: string | null;
  new: string | null;
  /** Given where the values are exact decimals. */
  unit?: string;
}

export interface TrailEntry {
  number: number;
  commandId: string;
  type: string;
  action: string;
  status: "applied" | "refused";
  /** What came of it, or why it was refused. */
  message: string;
  who: string;
  login: string | null;
  /** By the server's clock, in UTC. */
  time: string;
  device: string | null;
  deviceTime: string | null;
  reason: string | null;
  /** How it came to be applied, where that was unusual. */
  notes: string[];
  isCorrection: boolean;
  /** The number of the entry that reversed it. */
  reversedBy: number | null;
  seal: { position: number; mac: string } | null;
  /** What was sent. A list of entries leaves it out. */
  input?: unknown;
  changes: Change[];
  hasMoreChanges: boolean;
}

export interface TrailPage {
  entries: TrailEntry[];
  next: string | null;
}

type Choices = { value: string; label: string }[];
export type TrailChoices = Record<"actions" | "users" | "equipment", Choices>;

/** A fault or a remark. It fills the message `findings.<code>`, so it is stored in no language. */
export interface Finding {
  code: string;
  /** The number of the audit entry that it belongs to. */
  entry: number | null;
  values: MessageValues;
}

export interface IntegrityReport<Item = Finding> {
  /** How many entries the chain covers, and how many wait to be sealed. */
  sealed: number;
  unsealed: number;
  faultCount: number;
  /** The first of them, by entry. */
  faults: Item[];
  /** What a reader should know, but is no sign of tampering. */
  remarks: Item[];
}

export interface WordedReport extends IntegrityReport<Finding & { message: string }> {
  checkedAt: string;
  /** Null when the schedule ran it. */
  askedBy: string | null;
}

export const reviewOutcomes = ["accepted", "follow-up"] as const;

export interface Review {
  number: number;
  scope: Scope;
  scopeText: string;
  through: number;
  outcome: (typeof reviewOutcomes)[number];
  findings: string;
  request: SignatureRequest | null;
}

export interface ReviewRule {
  everyLot: boolean;
  workflows: string[];
  version: number;
}
