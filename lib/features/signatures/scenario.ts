import canonicalize from "canonicalize";
import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { fold, nameSchema } from "@/lib/kernel/names";
import type { GuardedRecord, SlotRule } from "../slot-rule";
import { versionSchema } from "../master-data/schemas";

export type Slot = SlotRule & Required<Pick<SlotRule, "rank" | "needsComment" | "excludesAuthors">>;

/** All that a request copies from its scenario. */
export interface Rules {
  slots: Slot[];
  mayReject: boolean;
  allowsOffline: boolean;
  limitMinutes: number | null;
}

const slotSchema = z
  .strictObject({
    role: nameSchema.optional(),
    user: nameSchema.optional(),
    meaning: nameSchema,
    rank: z.int().min(1).max(limits.slotsPerScenario).default(1),
    needsComment: z.boolean().default(false),
    excludesAuthors: z.boolean().default(false),
  })
  .refine(({ role, user }) => !role !== !user, "needs either a role or a user");

const minutesPerYear = 525_600;

export const ruleFields = {
  slots: z
    .array(slotSchema)
    .min(1, "needs at least one")
    .max(limits.slotsPerScenario, `has more than the limit of ${limits.slotsPerScenario}`)
    .refine((slots) => {
      const users = slots.flatMap(({ user }) => (user ? fold(user) : []));
      return new Set(users).size === users.length;
    }, "names one person twice, who can fill only one"),
  mayReject: z.boolean().default(false),
  allowsOffline: z.boolean().default(true),
  limitMinutes: z.int().min(1).max(minutesPerYear).nullable().default(null),
};

export const scenarioInput = z.strictObject({
  code: nameSchema.regex(/^[^@]/, "must not begin with @"),
  name: nameSchema,
  ...ruleFields,
  version: versionSchema,
});

export const guardInput = z.strictObject({
  action: nameSchema,
  /** Without it, every record that has no guard of its own. */
  record: nameSchema.optional(),
  /** Null removes the guard. */
  scenario: nameSchema.nullable(),
  isSignOff: z.boolean().default(false),
  version: versionSchema,
});

export interface Scenario extends Rules {
  code: string;
  name: string;
  version: number;
}

export interface Guard {
  action: string;
  record: string | null;
  scenario: string;
  isSignOff: boolean;
  version: number;
}

export interface SigningSetUp {
  scenarios: Scenario[];
  guards: Guard[];
  /** With `slots`, the action is always signed. */
  points: { action: string; recordKind: GuardedRecord | null; slots: Slot[] | null }[];
  /** The plant's own. */
  roles: string[];
  people: { login: string; name: string }[];
}

/** The code of the scenario that stands for an always-signed action until a plant sets its own. */
export const defaultScenario = (action: string): string => `@${action}`;

export function defaultRules(slots: readonly SlotRule[]): Rules {
  return {
    slots: slots.map((slot) => ({ rank: 1, needsComment: false, excludesAuthors: false, ...slot })),
    mayReject: false,
    allowsOffline: true,
    limitMinutes: null,
  };
}

/** Several scenarios as one. Equals `fn.merged_rules`. */
export function mergedRules(all: readonly Rules[]): Rules {
  const slots: Slot[] = [];
  for (const rules of all) {
    const unmatched = slots.map((slot) => canonicalize(slot));
    for (const slot of rules.slots) {
      const at = unmatched.indexOf(canonicalize(slot));
      if (at === -1) slots.push(slot);
      else unmatched.splice(at, 1);
    }
  }
  const minutes = all.flatMap(({ limitMinutes }) => limitMinutes ?? []);
  return {
    slots,
    mayReject: all.some(({ mayReject }) => mayReject),
    allowsOffline: all.every(({ allowsOffline }) => allowsOffline),
    limitMinutes: minutes.length > 0 ? Math.min(...minutes) : null,
  };
}
