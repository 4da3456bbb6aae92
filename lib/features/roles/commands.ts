import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { defineExtension } from "@/lib/engine/extension";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { builtInRoles } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { fold, idSchema, nameSchema } from "@/lib/kernel/names";
import { rolesSchema } from "../identity/schemas";
import { versionSchema } from "../master-data/schemas";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import readGroup from "./sql/read-group.sql";
import readRole from "./sql/read-role.sql";
import saveGroup from "./sql/save-group.sql";
import saveRole from "./sql/save-role.sql";
import unknownMembers from "./sql/unknown-members.sql";
import unknownRoles from "./sql/unknown-roles.sql";

const distinct = (values: readonly string[]): string[] => [...new Set(values)].sort();
const named = (names: readonly string[]): { name: string }[] =>
  distinct(names).map((name) => ({ name }));

export const defineRole = defineCommand({
  type: "role.define",
  right: "people.manage",
  input: z.strictObject({
    name: nameSchema.refine(
      (name) => !builtInRoles.some((role) => role === fold(name)),
      "is a built-in role, which cannot be changed: copy it under another name",
    ),
    rights: z
      .array(nameSchema.regex(/^[\w-]+(\.[\w-]+)+$/, "expected a right such as lots.read"))
      .max(limits.pageRows),
    version: versionSchema,
  }),
  parameters: { name: "text", rights: rows({ name: "text" }), version: "integer" },
  bind: (input) => ({ ...input, rights: named(input.rights) }),
  locks: () => editing("account"),
  steps: [guardVersion(readRole, "name"), execute(saveRole), auditChange(readRole, "role", "name")],
  changes: "change.entries",
  output: { name: "name", version: "saved.version" },
});

export const defineGroup = defineCommand({
  type: "group.define",
  right: "people.manage",
  input: z.strictObject({
    name: nameSchema,
    roles: rolesSchema,
    members: z.array(idSchema).max(limits.pageRows),
    version: versionSchema,
  }),
  parameters: {
    name: "text",
    roles: rows({ name: "text" }),
    members: rows({ id: "uuid" }),
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    roles: named(input.roles),
    members: distinct(input.members).map((id) => ({ id })),
  }),
  locks: () => editing("account"),
  steps: [
    guardVersion(readGroup, "name"),
    refuseIfAny(unknownMembers, "account.unknown"),
    execute(saveGroup),
    auditChange(readGroup, "group", "name"),
  ],
  changes: "change.entries",
  output: { name: "name", version: "saved.version" },
});

export const onlyKnownRoles = defineExtension({
  types: ["person.create", "token.create", "account.update", "group.define"],
  parameters: { built_in_roles: rows({ name: "text" }) },
  bind: () => ({ built_in_roles: named(builtInRoles) }),
  steps: [refuseIfAny(unknownRoles, "role.unknown")],
});
