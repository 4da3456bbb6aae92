import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne } from "@/lib/engine/steps";
import { logKinds, traceLevels } from "./schemas";
import clearLogSql from "./sql/clear-log.sql";
import levelChange from "./sql/level-change.sql";
import setLevel from "./sql/set-level.sql";

export const setTraceLevel = defineCommand({
  type: "log.set-level",
  right: "logs.manage",
  input: z.strictObject({ level: z.literal(traceLevels) }),
  parameters: { level: "integer" },
  bind: (input) => input,
  steps: [fetchOne("change", levelChange, { entries: "jsonb" }), execute(setLevel)],
  changes: "change.entries",
  output: { level: "level" },
});

export const clearLog = defineCommand({
  type: "log.clear",
  right: "logs.manage",
  input: z.strictObject({ kind: z.enum(logKinds).optional() }),
  parameters: { kind: "text" },
  bind: (input) => input,
  steps: [execute(clearLogSql, { keepCount: "cleared" })],
  output: { entries: "cleared" },
});
