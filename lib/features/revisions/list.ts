import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { parseRequest } from "@/lib/kernel/input-issues";
import { nameSchema } from "@/lib/kernel/names";
import { revisedKinds, type Revision } from "./schemas";
import listRevisions from "./sql/list-revisions.sql";

const recordSchema = z.object({ kind: z.enum(revisedKinds), code: nameSchema });

export const revisionsRoute = defineRoute({
  method: "GET",
  path: "/api/revisions/:kind/:code",
  summary: "Lists the revisions of an operation, workflow, bill or work instruction, newest first",
  access: { right: "plant.read" },
  query: z.strictObject({
    limit: pageLimitSchema,
    cursor: z.coerce.number().pipe(z.int32().min(1)).optional(),
  }),
  async handle({ plant, params, query: { limit, cursor } }) {
    const { kind, code } = parseRequest(recordSchema, params);
    const rows = await plant.database.rows<Revision>(listRevisions, {
      kind,
      code,
      before: cursor,
      limit: limit + 1,
    });
    if (rows.length === 0 && cursor === undefined) {
      throw new Problem("revision.none", { kind, name: code }, { status: 404 });
    }
    const revisions = rows.slice(0, limit);
    return { revisions, next: rows.length > limit ? String(revisions.at(-1)?.version) : null };
  },
});
