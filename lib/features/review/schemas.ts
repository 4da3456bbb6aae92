import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { idSchema, textSchema } from "@/lib/kernel/names";
import type { ReviewState } from "@/lib/kernel/outcome";
import type { SignatureRequest } from "../signatures/schemas";
import { containerTypes } from "./contents";

/** What a deviation overrides: shortage, hold, expiry and step order. */
export const waivedCodes = [
  "lot.short",
  "lot.on-hold",
  "lot.expired",
  "workflow.out-of-order",
  "workflow.not-begun",
];

/** Floor work, which a supervisor may correct in its author's name. */
export const editableTypes = [
  ...containerTypes,
  "lot.receive",
  "lot.start",
  "lot.split",
  "lot.merge",
  "lot.adjust",
  "lot.return",
  "lot.hold",
  "lot.disassociate",
  "run.begin",
  "run.record",
];

export const outcomes = ["deviation", "retry", "discard"] as const;
export type DecisionOutcome = (typeof outcomes)[number];

const tooMany = `has more than the limit of ${limits.itemsPerDecision} items`;
const itemId = idSchema.transform((id) => id.toLowerCase());

export const decideInput = z
  .strictObject({
    items: z.array(itemId).min(1).max(limits.itemsPerDecision, tooMany),
    outcome: z.enum(outcomes),
    reason: textSchema,
    /** The input to use in place of an item's own. */
    edits: z
      .array(z.strictObject({ item: itemId, input: z.record(z.string(), z.unknown()) }))
      .max(limits.itemsPerDecision, tooMany)
      .default([]),
  })
  .refine(({ items, edits }) => edits.every(({ item }) => items.includes(item)), {
    path: ["edits"],
    error: "names an item that is not being decided",
  })
  .refine(({ outcome, edits }) => outcome !== "discard" || edits.length === 0, {
    path: ["edits"],
    error: "cannot go with discarding",
  });
export type Decision = z.output<typeof decideInput>;

export interface WorkLot {
  /** Null for a lot that does not exist. */
  id: string | null;
  /** The id that the work gave it, by which later work names it. */
  givenId: string | null;
  role: "input" | "output" | "named";
  /** Null for an id that the server has never heard of, or an output that it would name. */
  name: string | null;
  material: string | null;
  slot: string | null;
  quantity: string | null;
  unit: string | null;
}

/** What a command is about. */
export interface Work {
  type: string;
  operation: string | null;
  equipment: string | null;
  customer: string | null;
  location: string | null;
  /** The reason that its author gave. */
  note: string | null;
  lots: WorkLot[];
}

export interface EnteredWork extends Work {
  id: string;
  author: string;
  tablet: string | null;
  occurredAt: string;
  recordedAt: string;
}

export interface ReviewItem extends EnteredWork {
  state: ReviewState;
  input: unknown;
  deviceTime: string | null;
  flags: string[];
  /** False where the tablet, the person or their key was in doubt. */
  isTrusted: boolean;
  /** Why it was refused, as a code and in words. */
  code: string;
  reason: string;
  /** The applied work that got there first. */
  competing: EnteredWork | null;
}

export interface OpenItem extends ReviewItem {
  /** The first of the items that wait for it. */
  dependants: ReviewItem[];
  dependantCount: number;
}

export interface DecidedItem extends ReviewItem {
  resolvedAt: string;
  /** These three are null where it applied by itself, or its author corrected it. */
  request: SignatureRequest | null;
  decidedBy: string | null;
  decisionReason: string | null;
  isDeviation: boolean;
  /** What the deviation overrode, in words. */
  overrode: string[];
  replacement: Work | null;
}
