import { createHash } from "node:crypto";
import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { defineCommand } from "@/lib/engine/define";
import { execute } from "@/lib/engine/steps";
import { limits } from "@/lib/kernel/limits";
import { fold, nameSchema, textSchema } from "@/lib/kernel/names";
import { tableKinds } from "../tables/catalogue";
import { importRight, type Matching } from "./schemas";
import findMatching from "./sql/find-matching.sql";
import upsertMatching from "./sql/save-matching.sql";

/** Headers are the same whatever the order, case and spacing of their columns. */
function headerDigest(columns: readonly string[]): string {
  const keys = columns.map((column) => fold(column).replace(/\s/g, "")).filter(Boolean);
  return createHash("sha256").update(JSON.stringify(keys.sort())).digest("hex");
}

const cellSchema = z.union([z.literal(""), textSchema]);

const matchingInput = z
  .strictObject({
    columns: z.array(cellSchema).min(1).max(limits.importColumns),
    kind: z.enum(tableKinds.map(({ name }) => name)),
    match: z.record(nameSchema, cellSchema),
  })
  .superRefine(({ kind, match }, context) => {
    const { fields = [] } = tableKinds.find(({ name }) => name === kind) ?? {};
    for (const field of Object.keys(match)) {
      if (fields.some(({ name }) => name === field)) continue;
      context.addIssue({ code: "unrecognized_keys", keys: [field], path: ["match"] });
    }
  });

export const saveMatching = defineCommand({
  type: "import.save-matching",
  right: importRight,
  input: matchingInput,
  parameters: { header_digest: "text", kind: "text", match: "jsonb" },
  bind: ({ columns, kind, match }) => ({ header_digest: headerDigest(columns), kind, match }),
  steps: [execute(upsertMatching)],
});

export async function savedMatching(
  queries: Queries,
  columns: readonly string[],
): Promise<Matching | undefined> {
  const values = { header_digest: headerDigest(columns) };
  return (await queries.rows<Matching>(findMatching, values))[0];
}
