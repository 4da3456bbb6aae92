import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { nameSchema } from "@/lib/kernel/names";
import { positiveQuantitySchema, signedDecimalSchema } from "@/lib/kernel/quantity";
import { versionSchema } from "../master-data/schemas";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import changedConversion from "./sql/changed-conversion.sql";
import readUnit from "./sql/read-unit.sql";
import saveUnit from "./sql/save-unit.sql";

export const defineUnit = defineCommand({
  type: "unit.define",
  right: "plant.define",
  input: z.strictObject({
    code: nameSchema,
    name: nameSchema,
    dimension: nameSchema.toLowerCase(),
    factor: positiveQuantitySchema,
    divisor: positiveQuantitySchema.default("1"),
    offset: signedDecimalSchema.default("0"),
    version: versionSchema,
  }),
  parameters: {
    code: "text",
    name: "text",
    dimension: "text",
    factor: "numeric",
    divisor: "numeric",
    shift: "numeric",
    version: "integer",
  },
  bind: (input) => ({ ...input, shift: input.offset }),
  locks: () => editing("unit"),
  steps: [
    guardVersion(readUnit, "code"),
    refuseIfAny(changedConversion, "unit.fixed"),
    execute(saveUnit),
    auditChange(readUnit, "unit", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});
