import { defineRoute } from "@/lib/http/route";
import { conflictRates } from "./conflicts";
import { readResource, resourceResponse } from "./read";
import type { ListedResource } from "./schemas";
import listResources from "./sql/list-resources.sql";

const access = { right: "plant.read" };

export const listRoute = defineRoute({
  method: "GET",
  path: "/api/resources",
  summary: "Lists equipment with its status, and the conflict rates of the last hour",
  access,
  async handle({ plant: { database }, actor }) {
    const rows = await database.rows<{ resource: ListedResource }>(listResources, {
      actor_id: actor.id,
    });
    return {
      resources: rows.map(({ resource }) => resource),
      conflicts: await conflictRates(database),
    };
  },
});

export const resourceRoute = defineRoute({
  method: "GET",
  path: "/api/resources/:id",
  summary: "Gives a piece of equipment with its status and version, which is also its ETag",
  access,
  handle: async ({ plant, params }) =>
    resourceResponse(await readResource(plant.database, params.id)),
});

export const lockStatusRoute = defineRoute({
  method: "GET",
  path: "/api/resources/:id/lock-status",
  summary: "Says whether a piece of equipment is reserved, by which transaction and since when",
  access,
  async handle({ plant, params }) {
    const { reservation } = await readResource(plant.database, params.id);
    return {
      locked: reservation !== null,
      transactionId: reservation?.transactionId ?? null,
      lockedSince: reservation?.since ?? null,
      lockedUntil: reservation?.until ?? null,
      holder: reservation?.holder ?? null,
    };
  },
});
