import type { QueryResultRow } from "pg";
import type { Database } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import type { Trace, TracedLot } from "@/lib/features/genealogy/schemas";
import lotWithLinks from "./sql/lot-with-links.sql";
import nextLots from "./sql/next-lots.sql";

export const listNames = ["links", "activities", "shipments", "containers"] as const;
type ListName = (typeof listNames)[number];
type LotRow = TracedLot & { next: string[] } & { [Name in ListName]: Trace[Name] | null };

/** Goes forward a lot at a time, in one snapshot, with a prepared statement that probes indexes. */
async function walkByLot<Row extends QueryResultRow>(
  { pool }: Database,
  rootId: string,
  { name, text }: Statement,
  visit: (rows: Row[]) => string[],
): Promise<Set<string>> {
  const client = await pool.connect();
  try {
    await client.query(
      `begin isolation level repeatable read read only;
      select fn.plan_for(false)`,
    );
    const reached = new Set([rootId]);
    for (const id of reached) {
      const { rows } = await client.query<Row>({ name, text, values: [id] });
      for (const next of visit(rows)) reached.add(next);
    }
    return reached;
  } finally {
    await client.query("rollback");
    client.release();
  }
}

export function findByLot(database: Database, rootId: string): Promise<Set<string>> {
  return walkByLot<{ id: string }>(database, rootId, nextLots, (rows) => rows.map(({ id }) => id));
}

/** The route's JSON, but for its order and its warnings. It does not pay for HTTP. */
export async function answerByLot(database: Database, rootId: string): Promise<string> {
  const lots: TracedLot[] = [];
  const lists = { links: [], activities: [], shipments: [], containers: [] } as Record<
    ListName,
    object[]
  >;
  const [activityIds, linkKeys] = [new Set<string>(), new Set<string>()];
  const isNew = (seen: Set<string>, key: string): boolean => seen.size < seen.add(key).size;

  await walkByLot<LotRow>(database, rootId, lotWithLinks, ([row]) => {
    const { next, links, activities, shipments, containers, ...lot } = row as LotRow;
    lots.push(lot);
    for (const link of links ?? []) {
      if (isNew(linkKeys, link.activity + link.role + link.lot)) lists.links.push(link);
    }
    lists.activities.push(...(activities ?? []).filter(({ id }) => isNew(activityIds, id)));
    lists.shipments.push(...(shipments ?? []));
    lists.containers.push(...(containers ?? []));
    return next;
  });
  return JSON.stringify({ roots: lots.slice(0, 1), lots: lots.slice(1), ...lists });
}

/** Given every id beforehand, reads the answer's rows by index. No walk, joins, order or JSON. */
export function bareRead(
  database: Database,
  lotIds: string,
  activityIds: string,
): Promise<Record<string, unknown[]>> {
  return database.snapshot(async (queries) => {
    await queries.raw("set local enable_seqscan = off");
    const read = (columns: string, table: string, key: string, ids: string): Promise<unknown[]> =>
      queries.raw(`select ${columns} from ${table} where ${key} = any($1::uuid[])`, [ids]);
    const lotColumns = `id, name, number, supplier, material, quantity, unit, second_quantity,
      second_unit, status, location, parent_id, expires, level, origin, is_container, created_at::text`;
    const linkColumns = "activity_id, lot_id, role, quantity, unit, into_lot_id";
    const activityColumns = "id, kind, name, began_at::text, ended_at::text, equipment";
    const shipmentColumns = "lot_id, customer, quantity, unit, reference, shipped_at::text";
    return {
      lots: await read(lotColumns, "lots", "id", lotIds),
      links: await read(linkColumns, "links", "lot_id", lotIds),
      activities: await read(activityColumns, "activities", "id", activityIds),
      shipments: await read(shipmentColumns, "shipments", "lot_id", lotIds),
    };
  });
}
