import { z } from "zod";
import type { Database } from "@/lib/db/database";
import { begun } from "@/lib/db/stream";
import { readCurrent } from "@/lib/engine/read-replica";
import { pageLimitSchema, repeatable } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { timeSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import { lotStatuses, type Lot } from "../lots/schemas";
import { timeZoneSchema } from "../reports/schemas";
import { streamResponse } from "../reports/stream";
import { writeReport } from "../reports/write";
import { csvOf } from "./csv";
import { lotSorts, mostOpenings, tableNames } from "./graph/schemas";
import { directions, matchKinds, type LotGroup } from "./schemas";
import { openTrace } from "./scope";
import recentLots from "./sql/recent-lots.sql";
import suggestGroups from "./sql/suggest-groups.sql";
import { readPage } from "./tables";
import { jsonOf, streamTrace, type TraceWriter } from "./trace";
import { viewTrace } from "./view";
import { traceReport } from "./workbook";

const recentCount = 12;
const groupCount = 3;
const access = { right: "trace.read" };

const fileTypes = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};
/** Without it, Excel reads a CSV file in a legacy encoding. */
const byteOrderMark = "\uFEFF";

const atMost = <Item>(most: number, list: z.ZodType<Item[]>): z.ZodType<Item[]> =>
  list.refine(({ length }) => length <= most, `has more than the limit of ${most} entries`);

export const traceQuery = z.strictObject({
  lot: atMost(limits.traceRoots, repeatable(nameSchema)),
  direction: z.enum(directions),
  material: nameSchema.optional(),
  by: z.enum(matchKinds).optional(),
  asOf: timeSchema.optional(),
  reversed: z.stringbool().optional(),
  silentSince: timeSchema.optional(),
});

/** The headers say how the read replica stood, where there is one. */
function download(
  database: Database,
  stream: (source: Database) => AsyncGenerator<Uint8Array>,
  headers: Record<string, string>,
): Promise<Response> {
  return readCurrent(database, async (source, replica) =>
    streamResponse(await begun(stream(source)), {
      ...headers,
      ...(replica && { "lotline-replica": replica.state }),
      ...(replica?.lagSeconds != null && { "lotline-replica-lag": String(replica.lagSeconds) }),
    }),
  );
}

const traceRoute = defineRoute({
  method: "GET",
  path: "/api/trace",
  summary: "Traces lots forward or backward, to any depth",
  access,
  query: traceQuery,
  handle: ({ plant, query, lacks, wording }) =>
    download(
      plant.database,
      (source) => streamTrace(source, { ...query, lacks }, wording, jsonOf),
      {
        "content-type": "application/json",
      },
    ),
});

const viewRoute = defineRoute({
  method: "GET",
  path: "/api/trace/view",
  summary: "Gives a trace's totals, its folded graph and the first page of its tables",
  access,
  query: traceQuery
    .partial({ direction: true })
    .extend({ open: atMost(mostOpenings, repeatable(textSchema)).optional() }),
  handle: ({ plant, query, lacks, wording }) =>
    readCurrent(plant.database, async (source, replica) => ({
      ...(await source.snapshot((queries) => viewTrace(queries, { ...query, lacks }, wording))),
      replica,
    })),
});

const rowsRoute = defineRoute({
  method: "GET",
  path: "/api/trace/rows",
  summary: "Gives a page of a trace's lots, shipments or containers",
  access,
  query: traceQuery.extend({
    table: z.enum(tableNames),
    filter: nameSchema.optional(),
    status: z.enum(lotStatuses).optional(),
    sort: z.enum(lotSorts).optional(),
    descending: z.stringbool().optional(),
    offset: z.coerce.number().int().min(0).optional(),
    limit: pageLimitSchema,
  }),
  handle: ({ plant, query, lacks }) =>
    readCurrent(plant.database, (source) =>
      source.snapshot(async (queries) =>
        readPage(await openTrace(queries, { ...query, lacks }), query.table, query),
      ),
    ),
});

const exportRoute = defineRoute({
  method: "GET",
  path: "/api/trace/export",
  summary: "Downloads a whole trace as CSV or as a workbook",
  access,
  query: traceQuery.extend({ format: z.enum(["csv", "xlsx"]), timeZone: timeZoneSchema }),
  handle({ plant, query, actor, lacks, wording }) {
    const request = { ...query, lacks, author: actor.name };
    const write: TraceWriter = (scope, warnings) =>
      query.format === "csv"
        ? csvOf(scope, byteOrderMark)
        : writeReport(traceReport(scope, warnings, request, wording), "xlsx", wording);
    const words = query.lot[0]?.match(/[\p{L}\p{N}]+/gu) ?? [];
    const name = encodeURIComponent(["trace", ...words, query.direction].join("-"));
    return download(plant.database, (source) => streamTrace(source, request, wording, write), {
      "content-type": fileTypes[query.format],
      "content-disposition": `attachment; filename*=UTF-8''${name}.${query.format}`,
    });
  },
});

const recentLotsRoute = defineRoute({
  method: "GET",
  path: "/api/trace/recent",
  summary: "Lists the lots that changed last, as places to start a trace",
  access,
  handle: async ({ plant }) => ({
    lots: await plant.database.rows<Lot>(recentLots, { limit: recentCount }),
  }),
});

const groupsRoute = defineRoute({
  method: "GET",
  path: "/api/trace/groups",
  summary: "Lists a few shipments and orders that start with some text, as places to start a trace",
  access,
  query: z.strictObject({ text: nameSchema }),
  handle: async ({ plant, query, lacks }) => ({
    groups: await plant.database.rows<LotGroup>(suggestGroups, {
      ...query,
      lacks,
      limit: groupCount,
    }),
  }),
});

export const traceRoutes = [
  traceRoute,
  viewRoute,
  rowsRoute,
  exportRoute,
  recentLotsRoute,
  groupsRoute,
];
