import { z } from "zod";
import type { Actor } from "@/lib/kernel/actor";
import { timeSchema } from "@/lib/kernel/dates";
import { idSchema } from "@/lib/kernel/names";
import type { Policy, Standing } from "../identity/schemas";

export const keyPurposes = ["command", "signature"] as const;
export type KeyPurpose = (typeof keyPurposes)[number];

/** `ended` follows a password change or a lock. `unknown` includes a signature that is not its. */
export type KeyState = "good" | "expired" | "ended" | "revoked" | "unknown";

export const publicKeySchema = z.strictObject({
  id: idSchema,
  purpose: z.enum(keyPurposes),
  publicKey: z.base64().max(200),
});
export type PublicKey = z.output<typeof publicKeySchema>;

export const triesPerCheckIn = 200;

/** A login or signing that a tablet turned down by itself. It names nobody if the ID had no key there. */
export const offlineTrySchema = z.strictObject({
  id: idSchema,
  account: idSchema.optional(),
  login: z.string().max(200).optional(),
  purpose: z.enum(["login", "signing"]),
  cause: z.enum(["no-key", "wrong-password", "keys-deleted", "refused"]),
  /** The code of the refusal, where the password was not the cause. */
  refusal: z.string().max(100).optional(),
  request: z.string().max(100).optional(),
  time: timeSchema,
});
export type OfflineTry = z.output<typeof offlineTrySchema>;

export const checkInSchema = z.strictObject({
  keys: z.array(idSchema).max(2_000),
  /** Those among them that a password has opened since the last check-in. */
  opened: z.array(idSchema).max(2_000).optional(),
  tries: z.array(offlineTrySchema).max(triesPerCheckIn),
  sentAt: timeSchema,
});
export type CheckIn = z.output<typeof checkInSchema>;

/** What a tablet must know of a person to let them in, or sign, without the server. */
export interface Holder {
  user: Actor;
  badge: string | null;
  standing: Standing;
}

export interface CheckInReply {
  policy: Policy;
  /** A key that the server does not know is left out. */
  states: Record<string, KeyState>;
  holders: Holder[];
}

/** The purposes for which the site lets a tablet keep a key wrapped by a password. */
export function wrappedPurposes({ offlineLogin, offlineSigning }: Policy): KeyPurpose[] {
  return keyPurposes.filter((purpose) => (purpose === "command" ? offlineLogin : offlineSigning));
}
