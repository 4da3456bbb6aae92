import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { nameSchema } from "@/lib/kernel/names";
import { requireLotId } from "../lots/lookup";
import type { LotShipment, LotStep } from "./schemas";
import listShipments from "./sql/list-shipments.sql";
import listSteps from "./sql/list-steps.sql";

const access = { right: "lots.read" };

const pageQuery = z.strictObject({
  lot: nameSchema,
  limit: pageLimitSchema,
  cursor: z
    .string()
    .regex(/^\d{1,9}$/, "must be the next of an earlier page")
    .optional(),
});

async function readPage<Row>(
  queries: Queries,
  statement: Statement,
  { lot, limit, cursor, ...others }: z.output<typeof pageQuery>,
): Promise<{ rows: Row[]; next: string | null }> {
  const offset = Number(cursor ?? 0);
  const lot_id = await requireLotId(queries, lot);
  const rows = await queries.rows<Row>(statement, { ...others, lot_id, limit: limit + 1, offset });
  return { rows: rows.slice(0, limit), next: rows.length > limit ? String(offset + limit) : null };
}

export const lotRecordRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/lots/steps",
    summary: "Lists the runs, splits, merges and blends that a lot took part in, newest first",
    access,
    /** `measured` keeps the runs that made it or worked on it, and that have entries. */
    query: pageQuery.extend({ measured: z.stringbool().optional() }),
    async handle({ plant, query, lacks }) {
      const asked = { ...query, measured: query.measured, lacks };
      const { rows, next } = await readPage<LotStep>(plant.database, listSteps, asked);
      return { steps: rows, next };
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/lots/shipments",
    summary: "Lists the shipments of a lot or its contents, newest first",
    access,
    query: pageQuery,
    async handle({ plant, query }) {
      const { rows, next } = await readPage<LotShipment>(plant.database, listShipments, query);
      return { shipments: rows, next };
    },
  }),
];
