import { z } from "zod";
import { nameSchema } from "@/lib/kernel/names";
import { pathSchema } from "../../equipment/schemas";
import { versionSchema } from "../../master-data/schemas";

export const hideableKinds = [
  "material",
  "equipment",
  "unit",
  "operation",
  "material-class",
  "equipment-class",
  "person-class",
] as const;
export type HideableKind = (typeof hideableKinds)[number];

export const hidingInput = z.strictObject({
  kind: z.enum(hideableKinds),
  /** For equipment, its path or id. */
  code: z.union([nameSchema, pathSchema]),
  version: versionSchema,
});
