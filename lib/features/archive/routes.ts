import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute, type Route } from "@/lib/http/route";
import { timeSchema } from "@/lib/kernel/dates";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import { preview } from "./judge";
import { listRuns, readOverview } from "./overview";
import {
  checkCondition,
  conditionFields,
  manageArchive,
  readArchive,
  type ArchivedLot,
  type LotPage,
  type RunPage,
} from "./schemas";
import searchLots from "./sql/search-lots.sql";

const access = { right: readArchive };
const runNumberSchema = z.coerce.number<string>().pipe(z.int32());

export const archiveRoutes: Route[] = [
  defineRoute({
    method: "GET",
    path: "/api/archive",
    summary: "Gives the archive's rules, its schedule and its last run",
    access,
    handle: ({ plant }) => readOverview(plant.database),
  }),
  defineRoute({
    method: "POST",
    path: "/api/archive/preview",
    summary: "Counts what a rule would archive now, and what it would keep",
    access: { right: manageArchive },
    body: z.strictObject(conditionFields).superRefine(checkCondition),
    handle: ({ plant, body }) => preview(plant.database, body),
  }),
  defineRoute({
    method: "GET",
    path: "/api/archive/runs",
    summary: "Lists archive runs, newest first",
    access,
    query: z.strictObject({ limit: pageLimitSchema, cursor: runNumberSchema.optional() }),
    async handle({ plant, query: { limit, cursor } }): Promise<RunPage> {
      const found = await listRuns(plant.database, cursor, limit + 1);
      const runs = found.slice(0, limit);
      return { runs, next: found.length > limit ? String(runs.at(-1)?.number) : null };
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/archive/lots",
    summary: "Searches archived lots, the latest run's first",
    access,
    query: z.strictObject({
      search: nameSchema.optional(),
      from: timeSchema.optional(),
      to: timeSchema.optional(),
      limit: pageLimitSchema,
      cursor: z
        .string()
        .transform((text) => text.split("_"))
        .pipe(z.tuple([runNumberSchema, idSchema]))
        .optional(),
    }),
    async handle({ plant, query: { search, from, to, limit, cursor } }): Promise<LotPage> {
      const [run, lot] = cursor ?? [];
      const found = await plant.database.snapshot((queries) =>
        queries.rows<ArchivedLot>(searchLots, {
          ...{ search, from, to, run, lot },
          limit: limit + 1,
        }),
      );
      const last = found.length > limit ? found[limit - 1] : undefined;
      return { lots: found.slice(0, limit), next: last ? `${last.run}_${last.id}` : null };
    },
  }),
];
