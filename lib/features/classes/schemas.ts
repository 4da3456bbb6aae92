import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import { pathSchema } from "../equipment/schemas";
import { versionSchema } from "../master-data/schemas";

export const classKinds = ["material", "equipment", "person"] as const;
export type ClassKind = (typeof classKinds)[number];

export const classInput = z.strictObject({
  kind: z.enum(classKinds),
  code: nameSchema,
  name: nameSchema.optional(),
  parent: nameSchema.nullish(),
  /** Material codes, equipment paths or ids, or people's logins or ids. */
  members: z
    .array(z.union([nameSchema, pathSchema]))
    .max(limits.membersPerClass, `has more than the limit of ${limits.membersPerClass} members`)
    .optional(),
  version: versionSchema,
});

export interface Person {
  id: string;
  login: string;
  name: string;
  active: boolean;
}
