import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";

export const equipmentLevels = [
  "enterprise",
  "site",
  "area",
  "line",
  "cell-group",
  "cell",
  "storage-zone",
  "storage-unit",
] as const;
export type EquipmentLevel = (typeof equipmentLevels)[number];

/** `Site/Area/Line`. Spaces around a slash do not count. Where a path is read, an id does too. */
export const pathSchema = z
  .string()
  .transform((path) => path.split("/"))
  .pipe(
    z
      .array(nameSchema)
      .max(limits.equipmentDepth, `has more than the limit of ${limits.equipmentDepth} parts`),
  )
  .transform((parts) => parts.join("/"));
