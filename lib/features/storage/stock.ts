import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { nameSchema, storable } from "@/lib/kernel/names";
import { pathSchema } from "../equipment/schemas";
import { lotStatuses } from "../lots/schemas";
import type { Stock, StockLot } from "./schemas";
import listPeople from "./sql/list-people.sql";
import readStock from "./sql/read-stock.sql";
import unknownFilters from "./sql/unknown-filters.sql";

const momentSchema = z.iso
  .datetime({ offset: true, error: "expected a time such as 2026-03-01T06:00:00Z" })
  .transform((text) => new Date(text))
  .optional();

const stockQuery = z.strictObject({
  at: momentSchema,
  /** With `to`, bounds when a lot was received or made. */
  from: momentSchema,
  to: momentSchema,
  status: z.enum(lotStatuses).optional(),
  material: nameSchema.optional(),
  materialClass: nameSchema.optional(),
  location: pathSchema.optional(),
  locationClass: nameSchema.optional(),
  /** The login or id of whoever received or made the lot. */
  person: nameSchema.optional(),
  personClass: nameSchema.optional(),
  includeEmpty: z.stringbool().default(false),
  limit: pageLimitSchema,
  cursor: z.base64url().optional(),
});

type Found = Omit<Stock, "lots" | "next"> & { lots: (StockLot & { key: string })[] };

export const stockRoute = defineRoute({
  method: "GET",
  path: "/api/stock",
  summary: "Gives the stock now or at a chosen time, by lot and in totals",
  access: { right: "lots.read" },
  query: stockQuery,
  async handle({ plant: { database }, query, lacks }): Promise<Stock> {
    const { material, location, person, at, from, to, status, cursor, limit } = query;
    const names = {
      ...{ material, location, person },
      material_class: query.materialClass,
      location_class: query.locationClass,
      person_class: query.personClass,
    };
    const [unknown] = await database.rows<{ field: string; value: string }>(unknownFilters, names);
    if (unknown) throw new Problem("stock.unknown-filter", unknown, { status: 404 });

    const [found] = await database.rows<Found>(readStock, {
      ...{ ...names, at, from, to, status, lacks },
      include_empty: query.includeEmpty,
      after: cursor && storable(Buffer.from(cursor, "base64url").toString()),
      limit: limit + 1,
    });
    const { lots = [], byMaterial = [], byLocation = [] } = found ?? {};
    const last = lots.length > limit ? lots[limit - 1] : undefined;
    return {
      lots: lots.slice(0, limit).map(({ key, ...lot }) => lot),
      byMaterial,
      byLocation,
      next: last ? Buffer.from(last.key).toString("base64url") : null,
    };
  },
});

export const stockPeopleRoute = defineRoute({
  method: "GET",
  path: "/api/stock/people",
  summary: "Lists the people that stock can be filtered by",
  access: { right: "lots.read" },
  handle: async ({ plant }) => ({ people: await plant.database.rows(listPeople) }),
});
