import { z } from "zod";
import type { Actor } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";

export const newPasswordSchema = z
  .string()
  .min(limits.passwordMinLength, `must have at least ${limits.passwordMinLength} characters`)
  .max(limits.passwordMaxLength, `must have at most ${limits.passwordMaxLength} characters`);

export const credentialsSchema = z.object({
  login: nameSchema,
  password: z.string().max(limits.passwordMaxLength),
});
export type Credentials = z.output<typeof credentialsSchema>;

export const rolesSchema = z.array(nameSchema).min(1, "must not be empty").max(50);

export const personSchema = z.strictObject({
  login: nameSchema,
  name: nameSchema,
  password: newPasswordSchema,
});

export const resetCodeMinutes = 60;

export const resetRequestSchema = z.strictObject({
  id: idSchema,
  reason: textSchema,
  witness: credentialsSchema,
});
export type ResetRequest = z.output<typeof resetRequestSchema>;

export const purposes = [
  "login",
  "signing",
  "password-change",
  "acceptance",
  "reset",
  "keys",
] as const;
export type Purpose = (typeof purposes)[number];

export const failureCauses = [
  "unknown-id",
  "wrong-password",
  "wrong-code",
  "locked",
  "deactivated",
  "revoked-password",
  "revoked-badge",
  "revoked-token",
  "too-many",
] as const;
export type FailureCause = (typeof failureCauses)[number];

/** The lowest and highest value of each number in the security settings. */
export const policyRanges = {
  passwordLength: [limits.passwordMinLength, 64],
  passwordDays: [1, 3_650],
  failuresToLock: [2, 20],
  idleMinutes: [1, 720],
  offlineHours: [1, 720],
} as const;

const within = ([least, most]: readonly [number, number]): z.ZodInt =>
  z.int().min(least, `must be at least ${least}`).max(most, `must be at most ${most}`);

export const policySchema = z.strictObject({
  passwordLength: within(policyRanges.passwordLength),
  passwordDays: within(policyRanges.passwordDays),
  failuresToLock: within(policyRanges.failuresToLock),
  idleMinutes: within(policyRanges.idleMinutes),
  offlineLogin: z.boolean(),
  offlineSigning: z.boolean(),
  offlineHours: within(policyRanges.offlineHours),
});
export type Policy = z.output<typeof policySchema>;

/** What `fn.signing_obstacle` can answer. */
export const signingObstacles = [
  "signer.not-a-person",
  "signer.inactive",
  "signer.locked",
  "signer.password-revoked",
  "signer.first-password",
  "signer.password-expired",
  "signer.not-accepted",
  "signer.unverified",
] as const;

export interface Standing {
  obstacle: (typeof signingObstacles)[number] | null;
  /** Null until the owner has chosen a password. */
  passwordExpiresAt: string | null;
  acceptedAt: string | null;
  verified: { by: string; at: string; method: string | null } | null;
}

export interface Session {
  user: Actor;
  policy: Policy;
  standing: Standing;
}

/** What the login screen may know before anyone has logged in. */
export interface LoginHints {
  needsSetup: boolean;
  /** Only in the sample plant, whose passwords are public. */
  sampleLogins: { login: string; name: string; password: string }[];
}

export interface AccountSummary {
  id: string;
  kind: "person" | "token";
  login: string;
  name: string;
  roles: string[];
  active: boolean;
  shared: boolean;
  lockedAt: string | null;
  passwordRevoked: boolean;
  badge: string | null;
  standing: Standing;
  version: number;
  createdAt: string;
}
