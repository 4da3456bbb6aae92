import { z } from "zod";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import type { Quantity } from "@/lib/kernel/quantity";
import { credentialsSchema } from "../identity/schemas";
import type { InstructionRecord } from "../instructions/schemas";
import type { OutputKind } from "../operations/schemas";

/** What a proof is bound to: one slot of one request, and the content that was shown. */
export const targetSchema = z.strictObject({
  request: idSchema,
  slot: z.int32().min(1),
  fingerprint: z.hash("sha256"),
});
export type SigningTarget = z.output<typeof targetSchema>;

export const proofRequestSchema = targetSchema.extend({
  ...credentialsSchema.shape,
  device: idSchema.optional(),
});
export type ProofRequest = z.output<typeof proofRequestSchema>;

export const signInput = targetSchema.extend({
  proof: nameSchema,
  comment: textSchema.optional(),
  timeZone: nameSchema
    .refine(isTimeZone, "expected a time zone such as Europe/Paris")
    .default("UTC"),
});

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}

export interface Signature {
  name: string;
  login: string;
  role: string;
  meaning: string;
  decision: "approved";
  comment: string | null;
  time: string;
  timeZone: string;
  fingerprint: string;
}

export interface SignatureSlot {
  slot: number;
  role: string;
  meaning: string;
  signature: Signature | null;
}

/** A request lapses when its run is reversed before it is signed. */
export type RequestState = "pending" | "approved" | "lapsed";

export interface SignatureRequest {
  id: string;
  state: RequestState;
  subject: { kind: "run"; id: string };
  slots: SignatureSlot[];
}

export interface RunMoment {
  by: string;
  /** When it happened, with the error of a tablet's clock taken out. */
  time: string;
  deviceTime: string | null;
  recordedAt: string;
}

export interface RunContentLot {
  role: "input" | "output";
  slot: string | null;
  name: string;
  material: string | null;
  quantity: Quantity | null;
  unit: string | null;
  kind: OutputKind | null;
  into: string | null;
}

export interface RunContent {
  id: string;
  name: string | null;
  operation: string | null;
  version: number | null;
  equipment: string | null;
  status: "open" | "ended" | "cancelled" | "reversed";
  began: RunMoment;
  ended: RunMoment | null;
  lots: RunContentLot[];
  instructions?: InstructionRecord[];
}

export interface SigningSheet {
  request: SignatureRequest;
  content: RunContent;
  fingerprint: string;
}

/** The first few names, and how many outputs there are in all. */
export interface OutputSummary {
  names: string[];
  total: number;
}

export interface OpenSlot {
  request: string;
  slot: number;
  meaning: string;
  openedAt: string;
  openedBy: string;
  run: string;
  name: string;
  equipment: string | null;
  outputs: OutputSummary;
}
