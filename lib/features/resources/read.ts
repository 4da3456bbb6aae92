import type { Queries } from "@/lib/db/database";
import { Problem } from "@/lib/kernel/errors";
import { storable } from "@/lib/kernel/names";
import { resourceNameSchema, type Resource } from "./schemas";
import readResourceSql from "./sql/read-resource.sql";

/** The equipment that a route's `:id` names, or a 404. */
export async function readResource(queries: Queries, id = ""): Promise<Resource> {
  const wanted = resourceNameSchema.safeParse(id).data;
  const [row] = await queries.rows<{ resource: Resource }>(readResourceSql, { wanted });
  if (!row) throw new Problem("equipment.unknown", { path: storable(id) }, { status: 404 });
  return row.resource;
}

export function resourceResponse(resource: Resource): Response {
  return Response.json(resource, { headers: { etag: `"${resource.version}"` } });
}
