import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { findRoots } from "../genealogy/roots";
import planTrace from "../genealogy/sql/plan-trace.sql";
import { lotsParameter } from "./query";
import type { CommonCause, Suspect } from "./schemas";
import rankSuspects from "./sql/rank-suspects.sql";
import rootNames from "./sql/root-names.sql";

export const commonCauseRoute = defineRoute({
  method: "GET",
  path: "/api/common-cause",
  summary: "Ranks the lots and equipment that bad lots share and good lots lack",
  access: { right: "recall.read" },
  query: z.strictObject({
    bad: lotsParameter(limits.lotsPerCommonCause),
    good: lotsParameter(limits.lotsPerCommonCause).optional(),
    limit: pageLimitSchema,
  }),
  handle: ({ plant, query }) =>
    plant.database.snapshot(async (queries): Promise<CommonCause> => {
      await queries.rows(planTrace);
      const bad = await findRoots(queries, { lot: query.bad, by: "name" });
      const good = query.good ? await findRoots(queries, { lot: query.good, by: "name" }) : [];
      const ids = bad.filter((id) => good.includes(id));
      const [both] = await queries.rows<{ name: string }>(rootNames, { ids });
      if (both) throw new Problem("recall.bad-and-good", both);

      const values = { bad, good, limit: query.limit };
      const ranked = await queries.rows<Suspect & { total: number }>(rankSuspects, values);
      const suspects = ranked.map(({ total, ...suspect }) => suspect);
      return { bad: bad.length, good: good.length, total: ranked[0]?.total ?? 0, suspects };
    }),
});
