import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { nameSchema } from "@/lib/kernel/names";
import { versionSchema } from "../master-data/schemas";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { requireUnit } from "../units/steps";
import readMaterial from "./sql/read-material.sql";
import saveMaterial from "./sql/save-material.sql";
import unitInUse from "./sql/unit-in-use.sql";

export const defineMaterial = defineCommand({
  type: "material.define",
  right: "plant.define",
  input: z.strictObject({
    code: nameSchema,
    unit: nameSchema,
    name: nameSchema.optional(),
    shelfLifeDays: z.int().min(0).max(36_500).nullish(),
    version: versionSchema,
  }),
  parameters: {
    code: "text",
    unit: "text",
    name: "text",
    shelf_life_days: "integer",
    keeps_shelf_life: "boolean",
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    shelf_life_days: input.shelfLifeDays,
    keeps_shelf_life: input.shelfLifeDays === undefined,
  }),
  locks: () => editing("material"),
  steps: [
    guardVersion(readMaterial, "code"),
    requireUnit("unit"),
    refuseIfAny(unitInUse, "material.unit-in-use", { onlyIf: "current.version" }),
    execute(saveMaterial),
    auditChange(readMaterial, "material", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});
