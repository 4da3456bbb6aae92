import { z } from "zod";
import type { Database } from "@/lib/db/database";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { timeSchema } from "@/lib/kernel/dates";
import { Problem } from "@/lib/kernel/errors";
import { idSchema } from "@/lib/kernel/names";
import { pathSchema } from "../equipment/schemas";
import type { RunRecord, RunState, RunSummary } from "./schemas";
import listRuns from "./sql/list-runs.sql";
import readRunSql from "./sql/read-run.sql";

const access = { right: "runs.read" };

async function readRun<Read extends RunState>(
  database: Database,
  id: unknown,
  { withContent }: { withContent: boolean },
): Promise<Read> {
  const [found] = await database.rows<Read>(readRunSql, {
    id: idSchema.safeParse(id).data,
    with_content: withContent,
  });
  if (!found) throw new Problem("run.not-found", {}, { status: 404 });
  return found;
}

export const runRecordRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/runs",
    summary: "Lists runs, newest first, a page at a time",
    access,
    query: z.strictObject({
      equipment: pathSchema.optional(),
      /** Runs that were open at any moment of this period. */
      from: timeSchema.optional(),
      to: timeSchema.optional(),
      limit: pageLimitSchema,
      cursor: idSchema.optional(),
    }),
    async handle({ plant, lacks, query: { equipment, from, to, limit, cursor } }) {
      const rows = await plant.database.rows<RunSummary>(listRuns, {
        equipment,
        from,
        to,
        lacks,
        after: cursor,
        limit: limit + 1,
      });
      const runs = rows.slice(0, limit);
      return { runs, next: rows.length > limit ? runs.at(-1)?.id : null };
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/runs/:id",
    summary: "Gives a run with its people, times, lots and signatures",
    access,
    handle: ({ plant, params }) =>
      readRun<RunRecord>(plant.database, params.id, { withContent: true }),
  }),
  defineRoute({
    method: "GET",
    path: "/api/runs/:id/sign-off",
    summary: "Gives a run's status and sign-off alone",
    access,
    async handle({ plant, params }): Promise<RunState> {
      const { status, signOff } = await readRun(plant.database, params.id, { withContent: false });
      return { status, signOff };
    },
  }),
];
