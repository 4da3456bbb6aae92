import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetch, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { classInput } from "./schemas";
import findMembers from "./sql/find-members.sql";
import parentProblems from "./sql/parent-problems.sql";
import readClass from "./sql/read-class.sql";
import saveClass from "./sql/save-class.sql";
import unknownMembers from "./sql/unknown-members.sql";

export const defineClass = defineCommand({
  type: "class.define",
  right: "plant.define",
  input: classInput,
  parameters: {
    kind: "text",
    code: "text",
    name: "text",
    parent: "text",
    keeps_parent: "boolean",
    members: rows({ name: "text" }),
    keeps_members: "boolean",
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    keeps_parent: input.parent === undefined,
    members: (input.members ?? []).map((name) => ({ name })),
    keeps_members: input.members === undefined,
  }),
  locks: () => editing("class"),
  steps: [
    guardVersion(readClass, "code"),
    fetch("found", findMembers, { name: "text", member: "text" }),
    refuseIfAny(unknownMembers, ["material.unknown", "equipment.unknown", "class.unknown-person"]),
    refuseIfAny(parentProblems, ["class.unknown", "class.circle", "class.too-deep"], {
      onlyIf: "parent",
      with: { limit: constant(limits.classDepth) },
    }),
    execute(saveClass),
    auditChange(readClass, "class", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});
