import { z } from "zod";
import type { Database } from "@/lib/db/database";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { nameSchema, storable } from "@/lib/kernel/names";
import { pathSchema } from "../equipment/schemas";
import { lotStatuses, type Lot } from "./schemas";
import listLotsSql from "./sql/list-lots.sql";

const lotQuery = z.strictObject({
  name: nameSchema.optional(),
  number: nameSchema.optional(),
  /** The start of a name or supplier number, with `*` and `?` as wildcards. */
  search: nameSchema.optional(),
  material: nameSchema.optional(),
  parent: nameSchema.optional(),
  status: z.enum(lotStatuses).optional(),
  /** Also matches every place inside it. */
  location: pathSchema.optional(),
  inStock: z.stringbool().default(false),
  limit: pageLimitSchema,
  cursor: z.base64url().optional(),
});

export async function listLots(
  database: Database,
  query: z.output<typeof lotQuery>,
): Promise<{ lots: Lot[]; next: string | null }> {
  const { name, number, material, parent, status, location, search, cursor, limit } = query;
  const rows = await database.rows<Lot & { sort_key: string }>(listLotsSql, {
    ...{ name, number, material, parent, status, location },
    pattern: search && likePattern(search),
    in_stock: query.inStock,
    after: cursor && storable(Buffer.from(cursor, "base64url").toString()),
    limit: limit + 1,
  });
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    lots: rows.slice(0, limit).map(({ sort_key, ...lot }) => lot),
    next: last ? Buffer.from(last.sort_key).toString("base64url") : null,
  };
}

function likePattern(search: string): string {
  const escaped = search.replace(/[\\%_]/g, "\\$&");
  return `${escaped.replace(/\*+/g, "%").replace(/\?/g, "_")}%`;
}

export const lotsRoute = defineRoute({
  method: "GET",
  path: "/api/lots",
  summary: "Lists lots by name, a page at a time",
  access: { right: "lots.read" },
  query: lotQuery,
  handle: ({ plant, query }) => listLots(plant.database, query),
});
