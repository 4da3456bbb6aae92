import { defineCommand, type Command } from "@/lib/engine/define";
import { constant, execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findLots, onListedLots, refColumns, refRow } from "../lots/steps/find";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { taggingInput, tagInput } from "./schemas";
import findTag from "./sql/find-tag.sql";
import giveTag from "./sql/give-tag.sql";
import planTagging from "./sql/plan-tagging.sql";
import readTag from "./sql/read-tag.sql";
import saveTag from "./sql/save-tag.sql";
import tagProblems from "./sql/tag-problems.sql";
import takeTag from "./sql/take-tag.sql";
import unknownTag from "./sql/unknown-tag.sql";

const right = "tags.manage";

const defineTag = defineCommand({
  type: "tag.define",
  right,
  input: tagInput,
  parameters: {
    code: "text",
    name: "text",
    materials: rows({ code: "text" }),
    keeps_materials: "boolean",
    holders: rows({ id: "uuid" }),
    keeps_holders: "boolean",
    version: "integer",
  },
  bind: ({ materials, holders, ...input }) => ({
    ...input,
    materials: (materials ?? []).map((code) => ({ code })),
    keeps_materials: materials === undefined,
    holders: (holders ?? []).map((id) => ({ id })),
    keeps_holders: holders === undefined,
  }),
  locks: () => editing("tag"),
  steps: [
    guardVersion(readTag, "code"),
    refuseIfAny(tagProblems, ["material.unknown", "tag.unknown-holder"]),
    execute(saveTag),
    auditChange(readTag, "tag", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});

function tagging(type: string, isGiven: boolean): Command {
  return defineCommand({
    type,
    right,
    input: taggingInput,
    parameters: { tag: "text", lots: rows(refColumns) },
    bind: ({ tag, lots }) => ({ tag, lots: lots.map(refRow) }),
    ...onListedLots,
    steps: [
      fetchOne("known", findTag, { code: "text" }),
      refuseIfAny(unknownTag, "tag.unknown"),
      findLots("found", "lots"),
      fetchOne(
        "plan",
        planTagging,
        { count: "integer", changes: "jsonb" },
        { with: { is_given: constant(isGiven) } },
      ),
      execute(isGiven ? giveTag : takeTag),
    ],
    changes: "plan.changes",
    output: { lots: "plan.count" },
  });
}

export const tagCommands = [defineTag, tagging("lot.tag", true), tagging("lot.untag", false)];
