import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { operationInput, stepTemplateInput } from "./schemas";
import insertOperation from "./sql/insert-operation.sql";
import insertTemplate from "./sql/insert-template.sql";
import operationProblems from "./sql/operation-problems.sql";
import readOperation from "./sql/read-operation.sql";
import readTemplate from "./sql/read-template.sql";
import retireOperation from "./sql/retire-operation.sql";
import retireTemplate from "./sql/retire-template.sql";
import templateProblems from "./sql/template-problems.sql";
import { bindSlots, checkSlotLists, slotLists } from "./steps";

export const defineOperation = defineCommand({
  type: "operation.define",
  right: "plant.define",
  input: operationInput,
  parameters: {
    code: "text",
    name: "text",
    equipment: rows({ path: "text" }),
    equipment_classes: rows({ code: "text" }),
    steps: rows({ name: "text", template: "text", version: "integer" }),
    ...slotLists,
    sign_off_role: "text",
    sign_off_meaning: "text",
    online_only: "boolean",
    known_lots_only: "boolean",
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    ...bindSlots(input),
    equipment: input.equipment.map((path) => ({ path })),
    equipment_classes: input.equipmentClasses.map((code) => ({ code })),
    steps: input.steps.map(({ name, template }) => ({
      name,
      template: template?.code,
      version: template?.version,
    })),
    sign_off_role: input.signOff?.role,
    sign_off_meaning: input.signOff?.meaning,
    online_only: input.onlineOnly,
    known_lots_only: input.knownLotsOnly,
  }),
  locks: () => editing("operation"),
  steps: [
    guardVersion(readOperation, "code"),
    refuseIfAny(operationProblems, ["equipment.unknown", "equipment.no-runs", "class.unknown"]),
    checkSlotLists,
    refuseIfAny(templateProblems, [
      "step-template.unknown",
      "step-template.slot-missing",
      "step-template.widened",
    ]),
    execute(retireOperation),
    execute(insertOperation),
    auditChange(readOperation, "operation", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});

/** Its copies stay as they are until their operations are saved again: see `withTemplate`. */
export const defineStepTemplate = defineCommand({
  type: "step-template.define",
  right: "plant.define",
  input: stepTemplateInput,
  parameters: { code: "text", name: "text", ...slotLists, version: "integer" },
  bind: (input) => ({ ...input, ...bindSlots(input) }),
  locks: () => editing("step-template"),
  steps: [
    guardVersion(readTemplate, "code"),
    checkSlotLists,
    execute(retireTemplate),
    execute(insertTemplate),
    auditChange(readTemplate, "step-template", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});
