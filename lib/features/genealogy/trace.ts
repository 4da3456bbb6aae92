import type { Database, Queries } from "@/lib/db/database";
import type { Wording } from "@/lib/kernel/messages";
import { findRoots } from "./roots";
import type {
  Activity,
  Containment,
  Direction,
  Link,
  LotSearch,
  Shipment,
  Trace,
  TracedLot,
} from "./schemas";
import probeOnly from "./sql/probe-only.sql";
import readActivities from "./sql/read-activities.sql";
import readContainers from "./sql/read-containers.sql";
import readLinks from "./sql/read-links.sql";
import readLots from "./sql/read-lots.sql";
import readShipments from "./sql/read-shipments.sql";
import { walk, type Reach } from "./walk";
import { findWarnings } from "./warnings";

/** The whole answer, as of one moment. */
export function traceLots(
  database: Database,
  { direction, ...search }: LotSearch & { direction: Direction },
  wording: Wording,
): Promise<Trace> {
  return database.snapshot(async (queries) => {
    await queries.rows(probeOnly);
    const rootIds = new Set(await findRoots(queries, search));
    const reach = await walk(queries, [...rootIds], direction);
    const { lots, ...details } = await readDetails(queries, reach, direction);
    return {
      direction,
      roots: lots.filter(({ id }) => rootIds.has(id)),
      lots: lots.filter(({ id }) => !rootIds.has(id)),
      ...details,
      warnings: await findWarnings(queries, lots, wording),
    };
  });
}

type Details = Omit<Trace, "direction" | "roots" | "warnings">;

async function readDetails(queries: Queries, reach: Reach, direction: Direction): Promise<Details> {
  const ids = reach.lot_ids;
  const lots = await queries.rows<TracedLot>(readLots, { ids });
  const links = await queries.rows<Link>(readLinks, { ids, direction });
  const shipments = await queries.rows<Shipment>(readShipments, { ids });
  const containers = await queries.rows<Containment>(readContainers, { ids });
  const activityIds = [...new Set(links.map(({ activity }) => activity))];
  const activities = await queries.rows<Activity>(readActivities, { ids: activityIds });

  const names = new Map(lots.map(({ id, name }) => [id, name]));
  function nameOf(id: string): string {
    const name = names.get(id);
    if (name === undefined) throw new Error(`A link refers to the missing lot ${id}`);
    return name;
  }
  for (const link of links) {
    link.lot = nameOf(link.lot);
    link.into &&= nameOf(link.into);
  }
  for (const shipment of shipments) shipment.lot = nameOf(shipment.lot);
  return { lots, links, activities, shipments, containers };
}
