import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import { versionSchema } from "../../master-data/schemas";
import { auditChange, editing, guardVersion } from "../../master-data/steps";
import { reviewOutcomes, scopeSchema } from "../schemas";
import insertReview from "./sql/insert-review.sql";
import readRule from "./sql/read-rule.sql";
import reviewProblems from "./sql/review-problems.sql";
import saveRule from "./sql/save-rule.sql";
import unknownWorkflows from "./sql/unknown-workflows.sql";

export const reviewTrail = defineCommand({
  type: "audit.review",
  right: "audit.review",
  input: z.strictObject({
    scope: scopeSchema,
    /** The number of the latest entry that was read. */
    through: z.int().min(1),
    outcome: z.enum(reviewOutcomes),
    findings: textSchema,
  }),
  parameters: {
    scope: "jsonb",
    lot: "text",
    run: "text",
    equipment: "text",
    through: "bigint",
    outcome: "text",
    findings: "text",
  },
  bind: (input) => ({ ...input.scope, ...input }),
  steps: [
    refuseIfAny(reviewProblems, ["audit.unknown-record", "audit.unknown-entry"]),
    execute(insertReview),
  ],
});

export const requireReview = defineCommand({
  type: "audit.require-review",
  right: "audit.review",
  input: z.strictObject({
    everyLot: z.boolean(),
    workflows: z.array(nameSchema).max(limits.smallSetRows).default([]),
    version: versionSchema,
  }),
  parameters: {
    key: "text",
    every_lot: "boolean",
    workflows: rows({ code: "text" }),
    version: "integer",
  },
  bind: ({ everyLot, workflows, version }) => ({
    key: "review before release",
    every_lot: everyLot,
    workflows: workflows.map((code) => ({ code })),
    version,
  }),
  locks: () => editing("audit"),
  steps: [
    guardVersion(readRule, "key"),
    refuseIfAny(unknownWorkflows, "audit.unknown-workflow"),
    execute(saveRule),
    auditChange(readRule, "setting", "key"),
  ],
  changes: "change.entries",
});
