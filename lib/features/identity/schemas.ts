import { z } from "zod";
import type { Actor } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";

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

export interface Session {
  user: Actor;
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
  version: number;
  createdAt: string;
}
