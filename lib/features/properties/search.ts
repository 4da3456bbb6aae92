import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { pageLimitSchema, repeatable } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { may, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { textSchema } from "@/lib/kernel/names";
import {
  conditionSchema,
  recordKinds,
  type Condition,
  type RecordKind,
  type RecordValue,
} from "./schemas";
import recordValues from "./sql/record-values.sql";
import searchRecords from "./sql/search-records.sql";
import unknownProperties from "./sql/unknown-properties.sql";

const readRights: Record<RecordKind, string> = {
  lot: "lots.read",
  run: "runs.read",
  material: "plant.read",
  equipment: "plant.read",
  order: "plant.read",
  person: "people.manage",
};

function requireReader(actor: Actor, kind: RecordKind): void {
  const right = readRights[kind];
  if (!may(actor, right)) throw new Problem("forbidden", { right }, { status: 403 });
}

/** A misspelt name must not look like a search that found nothing. */
export async function conditionsParameter(
  queries: Queries,
  kind: RecordKind,
  list: readonly Condition[],
): Promise<string> {
  const conditions = JSON.stringify(list);
  const [unknown] = await queries.rows<{ name: string }>(unknownProperties, { kind, conditions });
  if (unknown) throw new Problem("property.unknown", unknown);
  return conditions;
}

export const propertyRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/properties",
    summary: "Gives a record's properties and their values",
    access: "login",
    query: z.strictObject({ kind: z.enum(recordKinds), record: textSchema }),
    async handle({ plant, actor, query }) {
      requireReader(actor, query.kind);
      return { properties: await plant.database.rows<RecordValue>(recordValues, query) };
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/properties/search",
    summary: "Lists the records whose properties meet every condition",
    access: "login",
    query: z.strictObject({
      kind: z.enum(recordKinds),
      where: repeatable(conditionSchema),
      limit: pageLimitSchema,
      cursor: textSchema.optional(),
    }),
    async handle({ plant: { database }, actor, query: { kind, where, limit, cursor } }) {
      requireReader(actor, kind);
      const conditions = await conditionsParameter(database, kind, where);
      const values = { kind, conditions, after: cursor, limit: limit + 1 };
      const found = await database.rows<{ record: string; name: string }>(searchRecords, values);
      return {
        records: found.slice(0, limit),
        next: found[limit] ? found[limit - 1]?.record : null,
      };
    },
  }),
];
