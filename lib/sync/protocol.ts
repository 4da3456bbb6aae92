import { z } from "zod";
import { timeSchema } from "@/lib/kernel/dates";
import { commandDocumentSchema } from "@/lib/kernel/envelope";
import { limits } from "@/lib/kernel/limits";
import { idSchema } from "@/lib/kernel/names";

/** Raised when a message changes in a way that the other side could misread. */
export const protocolVersion = 1;

/** What a tablet says of itself, for the list of tablets and for a recall's warnings. */
export const reportSchema = z.object({
  /** The tablet's clock at sending, from which the server works out its error. */
  sentAt: timeSchema,
  unsent: z.coerce.number().pipe(z.int32().min(0)).default(0),
  oldestUnsent: timeSchema.optional(),
});
export type Report = z.output<typeof reportSchema>;

export const pushRequestSchema = z.object({
  protocol: z.int(),
  device: idSchema,
  /** The person who entered these commands, who must be the one logged in. */
  author: idSchema,
  /** The tablet's clock at sending, from which the server works out its error. */
  sentAt: timeSchema,
  commands: z
    .array(commandDocumentSchema.extend({ deviceTime: timeSchema }))
    .max(limits.commandsPerRequest),
});
export type PushRequest = z.output<typeof pushRequestSchema>;

const errorSchema = z.object({
  code: z.string(),
  message: z.string(),
  details: z.unknown().optional(),
});

const answerSchema = z.object({
  id: z.string(),
  status: z.enum(["applied", "refused", "in-review"]),
  error: errorSchema.nullable(),
});
export type Answer = z.output<typeof answerSchema>;

export const pushReplySchema = z.object({ protocol: z.int(), results: z.array(answerSchema) });
export type PushReply = z.output<typeof pushReplySchema>;

export const pullQuerySchema = z.object({
  protocol: z.coerce.number().int(),
  device: idSchema,
  cursor: z.string().max(8_000).optional(),
});

export const pullReplySchema = z.object({
  protocol: z.int(),
  plant: z.string(),
  /** The cursor was for another plant or an earlier life of this one: drop the replica. */
  reset: z.boolean(),
  changes: z.array(z.object({ table: z.string(), key: z.string(), value: z.unknown() })),
  /** This tablet's commands whose effects the changes now include. */
  included: z.array(z.string()),
  /** Pull again at once, and show nothing until a reply without it. */
  more: z.boolean(),
  cursor: z.string(),
});
export type PullReply = z.output<typeof pullReplySchema>;
