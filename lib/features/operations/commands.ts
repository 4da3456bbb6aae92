import { defineCommand } from "@/lib/engine/define";
import { execute, fetch, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { operationInput } from "./schemas";
import insertOperation from "./sql/insert-operation.sql";
import operationProblems from "./sql/operation-problems.sql";
import readOperation from "./sql/read-operation.sql";
import resolveSlots from "./sql/resolve-slots.sql";
import retireOperation from "./sql/retire-operation.sql";

const slotColumns = {
  name: "text",
  role: "text",
  material: "text",
  unit: "text",
  location: "text",
  source: "text",
  quantity: "numeric",
  linked: "jsonb",
  optional: "boolean",
  kind: "text",
  prefix: "text",
} as const;

export const defineOperation = defineCommand({
  type: "operation.define",
  right: "plant.define",
  input: operationInput,
  parameters: {
    code: "text",
    name: "text",
    equipment: rows({ path: "text" }),
    slots: rows(slotColumns),
    sign_off_role: "text",
    sign_off_meaning: "text",
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    equipment: input.equipment.map((path) => ({ path })),
    slots: input.slots.map((slot) => ({
      ...slot,
      kind: slot.role === "output" ? (slot.kind ?? "product") : null,
    })),
    sign_off_role: input.signOff?.role,
    sign_off_meaning: input.signOff?.meaning,
  }),
  locks: () => editing("operation"),
  steps: [
    guardVersion(readOperation, "code"),
    fetch("resolved", resolveSlots, slotColumns),
    refuseIfAny(operationProblems, [
      "equipment.unknown",
      "equipment.no-runs",
      "material.unknown",
      "material.no-unit",
      "unit.unknown",
      "unit.mismatch",
      "location.unknown",
      "operation.link-units",
    ]),
    execute(retireOperation),
    execute(insertOperation),
    auditChange(readOperation, "operation", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});
