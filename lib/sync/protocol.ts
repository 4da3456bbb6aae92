import { z } from "zod";
import { timeSchema } from "@/lib/kernel/dates";
import { commandDocumentSchema } from "@/lib/kernel/envelope";
import { limits } from "@/lib/kernel/limits";
import { idSchema } from "@/lib/kernel/names";
import { proofSchema } from "./authorship";

/** Raised when a message changes in a way that the other side could misread. */
export const protocolVersion = 1;

/** What a tablet says of itself, for the list of tablets and for a recall's warnings. */
const reportSchema = z.object({
  /** The tablet's clock at sending, from which the server works out its error. */
  sentAt: timeSchema,
  /** What it still holds, besides the commands in this request. */
  unsent: z.coerce.number().pipe(z.int32().min(0)).default(0),
  oldestUnsent: timeSchema.optional(),
});
export type Report = z.output<typeof reportSchema>;

export const sentCommandSchema = commandDocumentSchema.extend({
  deviceTime: timeSchema,
  /** The name is only shown where the server does not know the id. */
  author: z.object({ id: idSchema, name: z.string().max(limits.nameLength) }),
  proof: proofSchema.optional(),
  /** The author's command in review that this one corrects. */
  replaces: idSchema.optional(),
});
export type SentCommand = z.output<typeof sentCommandSchema>;

export const pushRequestSchema = reportSchema.extend({
  protocol: z.int(),
  commands: z.array(sentCommandSchema).max(limits.commandsPerRequest),
});
export type PushRequest = z.output<typeof pushRequestSchema>;

const errorSchema = z.object({
  code: z.string(),
  message: z.string(),
  details: z.unknown().optional(),
});

const answerSchema = z.object({
  id: z.string(),
  status: z.enum(["applied", "refused", "in-review", "waiting", "replaced", "discarded"]),
  error: errorSchema.nullable(),
});
export type Answer = z.output<typeof answerSchema>;

/** Carries the pass from the server's last reply. */
export const passHeader = "lotline-pass";
/** Says that the server was restored, and wants the tablet's work again before anything else. */
export const restoredStatus = 409;

/** What a paired tablet keeps for the server, in case that is ever put back to an earlier copy. */
const keepsakesSchema = z.object({
  time: z.string(),
  /** How far the server had got. */
  pass: z.string(),
  /** What became of each command that the reply names. */
  receipts: z.array(z.object({ id: z.string(), receipt: z.string() })),
});
export type Keepsakes = z.output<typeof keepsakesSchema>;

export const pushReplySchema = z.object({
  protocol: z.int(),
  results: z.array(answerSchema),
  keepsakes: keepsakesSchema.optional(),
});
export type PushReply = z.output<typeof pushReplySchema>;

export const pullQuerySchema = reportSchema.partial({ sentAt: true }).extend({
  protocol: z.coerce.number().int(),
  cursor: z.string().max(8_000).optional(),
});

const decisionSchema = z.object({
  /** Null where it applied by itself, or its author corrected it. */
  by: z.string().nullable(),
  reason: z.string().nullable(),
  replacedBy: z.string().nullable(),
});
export type Decision = z.output<typeof decisionSchema>;

const reviewedSchema = answerSchema.extend({ decision: decisionSchema.nullable() });
export type Reviewed = z.output<typeof reviewedSchema>;

const deviceSchema = z.object({
  id: z.string(),
  name: z.string(),
  station: z.string().nullable(),
  pairedAt: z.string(),
  revoked: z.boolean(),
});

export const pullReplySchema = z.object({
  protocol: z.int(),
  plant: z.string(),
  time: z.string(),
  /** The tablet that the server took this request for. */
  device: deviceSchema.nullable(),
  /** The reader lacks a tag in use, so restricted lots are left out. */
  lacksTags: z.boolean().optional(),
  /** The cursor was for another plant or an earlier life of this one: drop the replica. */
  reset: z.boolean(),
  changes: z.array(z.object({ table: z.string(), key: z.string(), value: z.unknown() })),
  /** This tablet's commands whose effects the changes now include. */
  included: z.array(z.string()),
  /** This tablet's commands that have entered review, or moved on in it. */
  reviewed: z.array(reviewedSchema),
  /** Pull again at once, and show nothing until a reply without it. */
  more: z.boolean(),
  cursor: z.string(),
  keepsakes: keepsakesSchema.optional(),
});
export type PullReply = z.output<typeof pullReplySchema>;

export const rejoinReplySchema = z.object({ isRestored: z.boolean() });
export type RejoinReply = z.output<typeof rejoinReplySchema>;

export const resendRequestSchema = z.object({
  entries: z
    .array(z.object({ receipt: z.string(), command: sentCommandSchema.optional() }))
    .max(limits.commandsPerRequest),
  /** From the reply to the request before. */
  kept: z.int().min(0).max(1e9),
  isLast: z.boolean(),
});
export type ResendRequest = z.output<typeof resendRequestSchema>;

export const resendReplySchema = z.object({
  kept: z.int(),
  /** Comes after the last request. */
  begun: z.object({ epoch: z.string(), pass: z.string() }).optional(),
});
export type ResendReply = z.output<typeof resendReplySchema>;
