import { z } from "zod";
import { repeatable } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import type { Lot } from "../lots/schemas";
import { directions, matchKinds } from "./schemas";
import recentLots from "./sql/recent-lots.sql";
import { traceLots } from "./trace";

const recentCount = 12;

export const traceQuery = z.strictObject({
  lot: repeatable(nameSchema).refine(
    (lots) => lots.length <= limits.traceRoots,
    `has more than the limit of ${limits.traceRoots} entries`,
  ),
  direction: z.enum(directions),
  material: nameSchema.optional(),
  by: z.enum(matchKinds).optional(),
});

export const traceRoute = defineRoute({
  method: "GET",
  path: "/api/trace",
  summary: "Traces lots forward or backward, to any depth",
  access: { right: "trace.read" },
  query: traceQuery,
  handle: ({ plant, query, wording }) => traceLots(plant.database, query, wording),
});

export const recentLotsRoute = defineRoute({
  method: "GET",
  path: "/api/trace/recent",
  summary: "Lists the lots that changed last, as places to start a trace",
  access: { right: "trace.read" },
  handle: async ({ plant }) => ({
    lots: await plant.database.rows<Lot>(recentLots, { limit: recentCount }),
  }),
});
