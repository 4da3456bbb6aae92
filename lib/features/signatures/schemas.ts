import { z } from "zod";
import { isTimeZone } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { credentialsSchema } from "../identity/schemas";
import type { Content } from "./content";
import { ruleFields, type Slot } from "./scenario";

/** The refusal of a guarded command. Each row has a `scenario`, and any pending `request` for it. */
export const signaturesNeeded = "signature.needed";

/** What a proof is bound to: one slot of one request, and the content that was shown. */
export const targetSchema = z.strictObject({
  request: idSchema,
  slot: z.int32().min(1),
  fingerprint: z.hash("sha256"),
});
export type SigningTarget = z.output<typeof targetSchema>;

export const proofRequestSchema = targetSchema.extend(credentialsSchema.shape);
export type ProofRequest = z.output<typeof proofRequestSchema>;

export const decisions = ["approved", "rejected"] as const;
export type Decision = (typeof decisions)[number];

export const verdictFields = {
  /** It can be left out where the request is approve-only. */
  decision: z.enum(decisions).optional(),
  comment: textSchema.optional(),
  timeZone: nameSchema
    .refine(isTimeZone, "expected a time zone such as Europe/Paris")
    .default("UTC"),
};

export const signInput = targetSchema.extend({ proof: nameSchema, ...verdictFields });

const actionSchema = z.strictObject({
  /** The id under which it will be applied. One that was refused is used up. */
  id: idSchema,
  type: nameSchema,
  version: z.int32().min(1).default(1),
  input: z.record(z.string(), z.unknown()),
  /** Its author's work in review, which it corrects. */
  replaces: idSchema.optional(),
});
export type Action = z.output<typeof actionSchema>;

export const requestInput = z
  .strictObject({
    action: actionSchema.optional(),
    run: idSchema.optional(),
    scenarios: z.array(nameSchema).min(1).max(limits.slotsPerScenario).optional(),
    oneOff: z.strictObject(ruleFields).optional(),
  })
  .refine(({ action, run }) => !action !== !run, "needs either an action or a run")
  .refine(({ scenarios, oneOff }) => !scenarios !== !oneOff, "needs either scenarios or oneOff");

export const abortInput = z.strictObject({ request: idSchema, reason: textSchema });

export interface Signature {
  name: string;
  login: string;
  role: string;
  meaning: string;
  decision: Decision;
  comment: string | null;
  time: string;
  timeZone: string;
  isOffline: boolean;
  /** Null while it is provisional: made offline, and not yet checked by the server. */
  fingerprint: string | null;
}

export interface SignatureSlot extends Slot {
  slot: number;
  userName: string | null;
  signature: Signature | null;
}

/**
 * A request lapses when there is nothing left to sign, as after a reversal. An approved one is
 * superseded once its record has been corrected.
 */
export type RequestState =
  "pending" | "approved" | "rejected" | "aborted" | "expired" | "lapsed" | "superseded";

export interface SignatureRequest {
  id: string;
  state: RequestState;
  subject: { kind: "run" | "action"; id: string; version: number };
  /** The type of the command that waits, for an action. */
  type: string | null;
  run: string | null;
  runName: string | null;
  /** The codes of those that it stands for. */
  scenarios: string[];
  isSignOff: boolean;
  /** A later request has taken its place. */
  isReplaced: boolean;
  mayReject: boolean;
  allowsOffline: boolean;
  openedAt: string;
  openedBy: string;
  openedById: string | null;
  expiresAt: string | null;
  /** Why it ended, where no signature ended it. */
  ending: { time?: string; by?: string; reason?: string; isChanged?: boolean } | null;
  slots: SignatureSlot[];
}

export interface SigningSheet {
  request: SignatureRequest;
  content: Content;
  fingerprint: string;
}

/** The first few names, and how many there are in all. */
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
  type: string | null;
  run: string | null;
  name: string | null;
  equipment: string | null;
  /** A run's outputs, or what an action names. */
  outputs: OutputSummary;
  signed: number;
  total: number;
}

/** The slots that can be signed next: the unsigned ones of the lowest rank. */
export function nextSlots({ state, slots }: SignatureRequest): SignatureSlot[] {
  const open = state === "pending" ? slots.filter(({ signature }) => !signature) : [];
  const lowest = Math.min(...open.map(({ rank }) => rank));
  return open.filter(({ rank }) => rank === lowest);
}
