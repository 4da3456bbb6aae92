import { z } from "zod";
import type { Database } from "@/lib/db/database";
import { pageLimitSchema, repeatable } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { timeSchema } from "@/lib/kernel/dates";
import { nameSchema, storable } from "@/lib/kernel/names";
import { pathSchema } from "../equipment/schemas";
import { lotStatuses, type Lot } from "../lots/schemas";
import { conditionSchema } from "../properties/schemas";
import { conditionsParameter } from "../properties/search";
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
  materialClass: nameSchema.optional(),
  locationClass: nameSchema.optional(),
  /** When it was received or made: from this time on, and before that one. */
  from: timeSchema.optional(),
  to: timeSchema.optional(),
  /** The code of the operation that made it. */
  operation: nameSchema.optional(),
  /** The user ID or name of whoever received or made it. */
  person: nameSchema.optional(),
  personClass: nameSchema.optional(),
  property: repeatable(conditionSchema).optional(),
  inStock: z.stringbool().default(false),
  limit: pageLimitSchema,
  cursor: z.base64url().optional(),
});

export async function listLots(
  database: Database,
  query: z.output<typeof lotQuery>,
  lacks: readonly string[] | null = null,
): Promise<{ lots: Lot[]; next: string | null }> {
  const { name, number, material, parent, status, location, from, to, operation, person } = query;
  const { search, property, cursor, limit } = query;
  const rows = await database.rows<Lot & { sort_key: string }>(listLotsSql, {
    ...{ name, number, material, parent, status, location, from, to, operation, person },
    material_class: query.materialClass,
    location_class: query.locationClass,
    person_class: query.personClass,
    conditions: property && (await conditionsParameter(database, "lot", property)),
    pattern: search && likePattern(search),
    lacks,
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
  handle: ({ plant, query, lacks }) => listLots(plant.database, query, lacks),
});
