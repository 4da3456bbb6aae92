import canonicalize from "canonicalize";
import { z } from "zod";
import { timeSchema } from "@/lib/kernel/dates";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import { decisions, verdictFields } from "./schemas";

/** All that an offline signature covers. */
const statementSchema = z.strictObject({
  plant: idSchema,
  device: idSchema,
  signer: idSchema,
  command: idSchema,
  request: idSchema,
  record: z.strictObject({ kind: z.enum(["run", "action"]), id: idSchema, version: z.int32() }),
  slot: z.int32().min(1),
  meaning: nameSchema,
  decision: z.enum(decisions),
  comment: verdictFields.comment,
  time: timeSchema,
  timeZone: verdictFields.timeZone,
  /** The SHA-256 of `canonical(shown)`. */
  content: z.hash("sha256"),
});
export type SignedStatement = z.output<typeof statementSchema>;

export const signOfflineInput = z.strictObject({
  statement: statementSchema,
  shown: z.record(z.string(), z.unknown()),
  key: idSchema,
  publicKey: z.base64().max(200),
  signature: z.base64().max(200),
  /** For showing until the server has checked it. The server goes by the key. */
  signer: z.strictObject({ name: nameSchema, login: nameSchema, role: nameSchema }),
  /** The tablet sends the approved action itself, so that it can go to review like other work. */
  actionFollows: z.boolean().default(false),
});

export function canonical(value: unknown): string {
  return canonicalize(value) ?? "";
}

export function statementText(statement: SignedStatement): string {
  return canonical({ purpose: "signature", ...statement });
}
