import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetch, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { nameSchema } from "@/lib/kernel/names";
import { versionSchema } from "../master-data/schemas";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { geoSchema } from "./geo";
import { equipmentLevels, pathSchema } from "./schemas";
import clashingIds from "./sql/clashing-ids.sql";
import insertEquipment from "./sql/insert-equipment.sql";
import missingEquipment from "./sql/missing-equipment.sql";
import readEquipment from "./sql/read-equipment.sql";
import updateEquipment from "./sql/update-equipment.sql";
import { findEquipment, lockingEquipment } from "./steps";

export const defineEquipment = defineCommand({
  type: "equipment.define",
  right: "plant.define",
  input: z.strictObject({
    path: pathSchema,
    id: nameSchema.optional(),
    level: z.enum(equipmentLevels).optional(),
    capacity: z.int32().min(1).optional(),
    /** Null clears it. */
    geo: geoSchema.nullish(),
    version: versionSchema,
  }),
  parameters: {
    path: "text",
    parts: rows({ name: "text" }),
    id: "text",
    level: "text",
    capacity: "integer",
    geo: "jsonb",
    sets_geo: "boolean",
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    sets_geo: input.geo !== undefined,
    parts: input.path.split("/").map((name) => ({ name })),
  }),
  locks: ({ path }) => [...editing("equipment"), lockingEquipment([path])],
  steps: [
    guardVersion(readEquipment, "path"),
    fetch("missing", missingEquipment, {
      id: "text",
      name: "text",
      path: "text",
      parent_id: "text",
      site: "text",
      level: "text",
    }),
    refuseIfAny(clashingIds, ["equipment.id-taken", "equipment.id-fixed"]),
    execute(insertEquipment, { onlyIf: "missing" }),
    execute(updateEquipment, { onlyIf: "current.version" }),
    auditChange(readEquipment, "equipment", "path"),
    findEquipment("defined", "path"),
  ],
  changes: "change.entries",
  output: { id: "defined.id", path: "defined.path", version: "saved.version" },
});
