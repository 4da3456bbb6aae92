import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { guardInput, scenarioInput } from "./scenario";
import guardProblems from "./sql/guard-problems.sql";
import readGuard from "./sql/read-guard.sql";
import readScenario from "./sql/read-scenario.sql";
import saveGuard from "./sql/save-guard.sql";
import saveScenario from "./sql/save-scenario.sql";
import slotProblems from "./sql/slot-problems.sql";

export const checkSlotRules = refuseIfAny(slotProblems, ["role.unknown", "scenario.unknown-user"], {
  onlyIf: "rules",
});

export const defineScenario = defineCommand({
  type: "scenario.define",
  right: "plant.define",
  input: scenarioInput,
  parameters: { code: "text", name: "text", rules: "jsonb", version: "integer" },
  bind: ({ code, name, version, ...rules }) => ({ code, name, version, rules }),
  locks: () => editing("scenario"),
  steps: [
    guardVersion(readScenario, "code"),
    checkSlotRules,
    execute(saveScenario),
    auditChange(readScenario, "scenario", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});

export const setGuard = defineCommand({
  type: "guard.set",
  right: "plant.define",
  input: guardInput,
  parameters: {
    action: "text",
    record: "text",
    key: "text",
    scenario: "text",
    is_sign_off: "boolean",
    version: "integer",
  },
  bind: ({ record = "", isSignOff, ...input }) => ({
    ...input,
    record,
    key: `${input.action} ${record}`.trim(),
    is_sign_off: isSignOff,
  }),
  locks: () => editing("scenario"),
  steps: [
    guardVersion(readGuard, "key"),
    refuseIfAny(guardProblems, [
      "signature.not-guardable",
      "scenario.unknown",
      "guard.no-sign-off",
      "guard.unknown-record",
    ]),
    execute(saveGuard),
    auditChange(readGuard, "guard", "key"),
  ],
  changes: "change.entries",
});
