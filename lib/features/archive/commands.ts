import { z } from "zod";
import { defineCommand, type Command } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { nameSchema } from "@/lib/kernel/names";
import { versionSchema } from "../master-data/schemas";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { checkCondition, conditionFields, manageArchive } from "./schemas";
import deleteRule from "./sql/delete-rule.sql";
import describeRun from "./sql/describe-run.sql";
import endRun from "./sql/end-run.sql";
import insertRun from "./sql/insert-run.sql";
import nextNumber from "./sql/next-number.sql";
import readRule from "./sql/read-rule.sql";
import readSchedule from "./sql/read-schedule.sql";
import saveRule from "./sql/save-rule.sql";
import saveSchedule from "./sql/save-schedule.sql";
import startProblems from "./sql/start-problems.sql";
import unknownMaterials from "./sql/unknown-materials.sql";
import unknownRule from "./sql/unknown-rule.sql";

const managing = { right: manageArchive, locks: () => editing("archive") };

export const defineRule = defineCommand({
  ...managing,
  type: "archive.define-rule",
  input: z
    .strictObject({ name: nameSchema, ...conditionFields, version: versionSchema })
    .superRefine(checkCondition),
  parameters: {
    name: "text",
    kind: "text",
    days: "integer",
    endings: rows({ ending: "text" }),
    materials: rows({ code: "text" }),
    version: "integer",
  },
  bind: ({ endings, materials, ...rest }) => ({
    ...rest,
    endings: [...new Set(endings)].map((ending) => ({ ending })),
    materials: materials.map((code) => ({ code })),
  }),
  steps: [
    guardVersion(readRule, "name"),
    refuseIfAny(unknownMaterials, "archive.unknown-material"),
    execute(saveRule),
    auditChange(readRule, "archive rule", "name"),
  ],
  output: { name: "name", version: "saved.version" },
  changes: "change.entries",
});

export const removeRule = defineCommand({
  ...managing,
  type: "archive.remove-rule",
  input: z.strictObject({ name: nameSchema, version: versionSchema }),
  parameters: { name: "text", version: "integer" },
  bind: (input) => input,
  steps: [
    refuseIfAny(unknownRule, "archive.unknown-rule"),
    guardVersion(readRule, "name"),
    execute(deleteRule),
    auditChange(readRule, "archive rule", "name"),
  ],
  output: { name: "name" },
  changes: "change.entries",
});

export const setSchedule = defineCommand({
  ...managing,
  type: "archive.schedule",
  input: z.strictObject({
    time: z.iso.time({ precision: -1, error: "expected a time of day such as 03:30" }),
    version: versionSchema,
  }),
  parameters: { key: "text", time: "text", version: "integer" },
  bind: (input) => ({ ...input, key: "archive schedule" }),
  steps: [
    guardVersion(readSchedule, "key"),
    execute(saveSchedule),
    auditChange(readSchedule, "setting", "key"),
  ],
  changes: "change.entries",
});

export const startRun = defineCommand({
  ...managing,
  type: "archive.start",
  input: z.strictObject({}),
  parameters: {},
  bind: () => ({}),
  steps: [
    refuseIfAny(startProblems, ["archive.no-rule", "archive.running"]),
    fetchOne("run", nextNumber, { number: "integer" }),
    execute(insertRun),
  ],
  output: { number: "run.number" },
});

/** The schedule's own, so that a plant which guards `archive.start` does not stop the schedule. */
export const startDueRun: Command = {
  ...startRun,
  type: "archive.start-due",
  right: null,
  internal: true,
};

/** Puts what a run moved into the audit trail. */
export const finishRun = defineCommand({
  type: "archive.finish",
  right: null,
  internal: true,
  input: z.strictObject({ number: z.int32() }),
  parameters: { number: "integer" },
  bind: (input) => input,
  steps: [execute(endRun), fetchOne("run", describeRun, { changes: "jsonb" })],
  changes: "run.changes",
});
