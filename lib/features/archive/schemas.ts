import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";

export const manageArchive = "archive.manage";
export const readArchive = "archive.read";

export const recordKinds = ["lots", "logins", "refusals", "scans"] as const;
export const endings = ["used", "shipped", "scrapped", "terminated", "imported"] as const;
export type Ending = (typeof endings)[number];

export const daysSchema = z
  .int("expected a whole number")
  .min(0, "must not be negative")
  .max(limits.archiveRuleDays, `is more than the limit of ${limits.archiveRuleDays} days`);

export const conditionFields = {
  kind: z.enum(recordKinds),
  /** How long a record stays live after the last work on it. */
  days: daysSchema,
  endings: z.array(z.enum(endings)).max(endings.length).default([]),
  materials: z.array(nameSchema).max(limits.smallSetRows).default([]),
};

export type Condition = z.output<z.ZodObject<typeof conditionFields>>;

export function checkCondition(condition: Condition, context: z.RefinementCtx): void {
  for (const field of ["endings", "materials"] as const) {
    if (condition.kind === "lots" || condition[field].length === 0) continue;
    context.addIssue({ code: "custom", path: [field], message: "applies only to lots" });
  }
}

export interface ArchiveRule extends Condition {
  name: string;
  version: number;
}

export interface ArchiveSchedule {
  time: string;
  timeZone: string;
  version: number;
}

export interface ArchiveRun {
  number: number;
  state: "running" | "done" | "failed";
  startedAt: string;
  startedBy: string;
  /** When it last got further. */
  steppedAt: string;
  endedAt: string | null;
  lots: number;
  entries: number;
  rows: number;
  error: string | null;
}

export interface ArchiveOverview {
  rules: ArchiveRule[];
  schedule: ArchiveSchedule;
  /** Null while there is no rule. */
  nextAt: string | null;
  lastRun: ArchiveRun | null;
}

export interface RunPage {
  runs: ArchiveRun[];
  next: string | null;
}

/** How many live records a rule would archive now, and why others would stay. */
export type Preview = Record<"ready" | "held" | "open" | "recent" | "other", number>;

export interface ArchivedLot {
  id: string;
  name: string;
  number: string | null;
  material: string | null;
  status: "active" | "complete" | "hold" | "scrapped" | "shipped" | "terminated";
  createdAt: string;
  /** The number of the last archive run that moved any of it. */
  run: number;
  archivedAt: string;
  /** It has been worked on or held since, and that work is live. */
  hasLaterWork: boolean;
}

export interface LotPage {
  lots: ArchivedLot[];
  next: string | null;
}
