import type { z } from "zod";
import { defineCommand, type Command } from "@/lib/engine/define";
import { constant, execute, refuseIfAny } from "@/lib/engine/steps";
import { limits } from "@/lib/kernel/limits";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { expressionProblem } from "./decoding/patterns";
import { configureInput, gtinInput, logInput, patternInput, ruleInput } from "./schemas";
import insertScans from "./sql/insert-scans.sql";
import readDefinition from "./sql/read-definition.sql";
import readGtin from "./sql/read-gtin.sql";
import saveDefinition from "./sql/save-definition.sql";
import saveGtin from "./sql/save-gtin.sql";
import tooManyDefinitions from "./sql/too-many-definitions.sql";
import unusableMaterial from "./sql/unusable-material.sql";

/** Settings, patterns and rules are each saved whole, as one versioned definition. */
function defineSetup(
  type: string,
  kind: string,
  input: z.ZodType<{ name?: string; version?: number }>,
): Command {
  return defineCommand({
    type,
    right: "plant.define",
    input,
    parameters: { kind: "text", name: "text", definition: "jsonb", version: "integer" },
    bind: ({ name = "Scanner settings", version, ...definition }) => ({
      kind,
      name,
      definition,
      version,
    }),
    locks: () => editing("barcode"),
    steps: [
      guardVersion(readDefinition, "name"),
      refuseIfAny(tooManyDefinitions, "barcode.too-many", {
        with: { most: constant(limits.scanPatternsAndRules) },
      }),
      execute(saveDefinition),
      auditChange(readDefinition, `barcode-${kind}`, "name"),
    ],
    changes: "change.entries",
    output: { name: "name", version: "saved.version" },
  });
}

export const configure = defineSetup("barcode.configure", "settings", configureInput);

export const defineRule = defineSetup("barcode.define-rule", "rule", ruleInput);

export const definePattern = defineSetup(
  "barcode.define-pattern",
  "pattern",
  patternInput.superRefine(({ expression }, context) => {
    const message = context.issues.length === 0 && expressionProblem(expression);
    if (message) context.addIssue({ code: "custom", path: ["expression"], message });
  }),
);

export const defineGtin = defineCommand({
  type: "barcode.define-gtin",
  right: "plant.define",
  input: gtinInput,
  parameters: {
    gtin: "text",
    material: "text",
    quantity: "numeric",
    enabled: "boolean",
    version: "integer",
  },
  bind: (input) => input,
  locks: () => editing("gtin"),
  steps: [
    guardVersion(readGtin, "gtin"),
    refuseIfAny(unusableMaterial, ["material.unknown", "material.no-unit"]),
    execute(saveGtin),
    auditChange(readGtin, "gtin", "gtin"),
  ],
  changes: "change.entries",
  output: { gtin: "gtin", version: "saved.version" },
});

export const logScans = defineCommand({
  type: "barcode.log",
  right: "scans.log",
  input: logInput,
  parameters: { scans: "jsonb" },
  bind: (input) => input,
  steps: [execute(insertScans, { keepCount: "logged" })],
  output: { scans: "logged" },
});
