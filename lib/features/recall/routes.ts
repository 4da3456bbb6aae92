import { z } from "zod";
import { begun } from "@/lib/db/stream";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import { findWarnings } from "../genealogy/warnings";
import { reportFormats, timeZoneSchema } from "../reports/schemas";
import { streamResponse } from "../reports/stream";
import { downloadHeaders } from "../reports/write";
import { streamRecall } from "./formats";
import { eachRow, readOverview } from "./parts";
import { findPath } from "./path";
import { recallQuery } from "./query";
import { findReach } from "./reach";
import { recallParts, type RecallRecord } from "./schemas";
import listRecalls from "./sql/list-recalls.sql";
import listSuppliers from "./sql/list-suppliers.sql";

const reading = { method: "GET", access: { right: "recall.read" } } as const;
const paging = {
  limit: pageLimitSchema,
  cursor: z.coerce.number().pipe(z.int32().min(0)).optional(),
};

const answerRoute = defineRoute({
  ...reading,
  path: "/api/recall",
  summary: "Gives every affected lot, its shipments and its mass balance, and changes nothing",
  query: recallQuery,
  async handle({ plant, actor, query, wording }) {
    const output = { format: "json", wording, author: actor.name, timeZone: "UTC" } as const;
    const answer = await begun(streamRecall(plant.database, query, output));
    return streamResponse(answer, { "content-type": "application/json" });
  },
});

const overviewRoute = defineRoute({
  ...reading,
  path: "/api/recall/overview",
  summary: "Gives a recall's totals and warnings",
  query: recallQuery,
  handle: ({ plant, query, wording }) =>
    plant.database.snapshot(async (queries) => {
      const reach = await findReach(queries, query);
      return readOverview(
        reach,
        await findWarnings(queries, reach.trace, wording, query.silentSince),
      );
    }),
});

const rowsRoute = defineRoute({
  ...reading,
  path: "/api/recall/rows",
  summary: "Gives a page of one of a recall's lists",
  query: recallQuery.safeExtend({
    part: z.enum(recallParts),
    text: nameSchema.optional(),
    ...paging,
  }),
  handle: ({ plant, query }) =>
    plant.database.snapshot(async (queries) => {
      const { part, text, limit, cursor: skip = 0 } = query;
      const reach = await findReach(queries, query);
      const rows = [];
      for await (const row of eachRow(reach, part, { text, skip, limit: limit + 1 }))
        rows.push(row);
      return {
        rows: rows.slice(0, limit),
        next: rows.length > limit ? String(skip + limit) : null,
      };
    }),
});

const pathRoute = defineRoute({
  ...reading,
  path: "/api/recall/path",
  summary: "Shows how a starting lot got into an affected lot",
  query: recallQuery.safeExtend({ affected: nameSchema }),
  handle: ({ plant, query }) =>
    plant.database.snapshot(async (queries) => ({
      steps: await findPath(await findReach(queries, query), query.affected),
    })),
});

const reportRoute = defineRoute({
  ...reading,
  path: "/api/recall/report",
  summary: "Gives a recall as a PDF report or a workbook",
  query: recallQuery.safeExtend({ format: z.enum(reportFormats), timeZone: timeZoneSchema }),
  async handle({ plant, actor, query, wording }) {
    const { format, timeZone } = query;
    let headers = {};
    const file = streamRecall(plant.database, query, {
      format,
      wording,
      timeZone,
      author: actor.name,
      onReport: (report) => (headers = downloadHeaders(report, format)),
    });
    return streamResponse(await begun(file), headers);
  },
});

const listRoute = defineRoute({
  ...reading,
  path: "/api/recalls",
  summary: "Lists recalls and mock recalls, the latest first",
  query: z.strictObject(paging),
  async handle({ plant, query: { limit, cursor } }) {
    const found = await plant.database.rows<RecallRecord>(listRecalls, {
      last: cursor,
      limit: limit + 1,
    });
    return { recalls: found.slice(0, limit), next: found[limit]?.number.toString() ?? null };
  },
});

const suppliersRoute = defineRoute({
  ...reading,
  path: "/api/suppliers",
  summary: "Lists the suppliers that lots were received from",
  async handle({ plant }) {
    const found = await plant.database.rows<{ name: string }>(listSuppliers, {
      limit: limits.pageRows,
    });
    return { suppliers: found.map(({ name }) => name) };
  },
});

export const recallRoutes = [
  answerRoute,
  overviewRoute,
  rowsRoute,
  pathRoute,
  reportRoute,
  listRoute,
  suppliersRoute,
];
