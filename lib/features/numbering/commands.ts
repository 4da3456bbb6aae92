import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { numberingConstraints } from "./constraints";
import { issueInput, ruleInput, separateCounter, startSchema } from "./schemas";
import issueNamesSql from "./sql/issue-names.sql";
import neverFits from "./sql/never-fits.sql";
import readCounter from "./sql/read-counter.sql";
import readRule from "./sql/read-rule.sql";
import resetCounterSql from "./sql/reset-counter.sql";
import saveCounter from "./sql/save-counter.sql";
import saveRule from "./sql/save-rule.sql";
import unknownCounter from "./sql/unknown-counter.sql";
import unknownRule from "./sql/unknown-rule.sql";
import unknownTimeZone from "./sql/unknown-time-zone.sql";

export const defineRule = defineCommand({
  type: "numbering.define",
  right: "plant.define",
  input: ruleInput,
  parameters: {
    code: "text",
    parts: "jsonb",
    counter: "text",
    start: "bigint",
    time_zone: "text",
    max_length: "integer",
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    ...separateCounter(input),
    time_zone: input.timeZone,
    max_length: input.maxLength,
  }),
  locks: () => editing("numbering"),
  steps: [
    guardVersion(readRule, "code"),
    refuseIfAny(unknownTimeZone, "numbering.time-zone", { onlyIf: "time_zone" }),
    refuseIfAny(neverFits, "numbering.too-long"),
    fetchOne("used", saveCounter, { counter_id: "integer" }, { phase: "execute" }),
    execute(saveRule),
    auditChange(readRule, "numbering-rule", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});

export const resetCounter = defineCommand({
  type: "numbering.reset",
  right: "plant.define",
  input: z.strictObject({ counter: nameSchema, start: startSchema.optional() }),
  parameters: { counter: "text", start: "bigint" },
  bind: (input) => input,
  locks: () => editing("numbering"),
  steps: [
    fetchOne("current", readCounter, { record: "jsonb" }),
    refuseIfAny(unknownCounter, "numbering.unknown-counter"),
    execute(resetCounterSql),
    auditChange(readCounter, "counter", "counter"),
  ],
  changes: "change.entries",
  output: { counter: "counter" },
});

/** A block of names for a program or a tablet to use later. Nobody else ever gets them. */
export const issueNames = defineCommand({
  type: "numbering.issue",
  right: "numbering.issue",
  input: issueInput,
  parameters: { rule: "text", count: "integer", fields: "jsonb" },
  bind: (input) => input,
  bulk: ({ count }) => count > limits.smallSetRows,
  steps: [
    refuseIfAny(unknownRule, "numbering.unknown"),
    fetch("issued", issueNamesSql, { name: "text" }, { phase: "execute" }),
  ],
  constraints: numberingConstraints,
  output: { rule: "rule", count: "count", names: "issued.name" },
});
