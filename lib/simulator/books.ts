import type { Queries } from "@/lib/db/database";

/** What the server holds, read straight from its tables. */
export interface Books {
  /** Tablets' work and the edits of it, in the order in which they applied. */
  applied: {
    id: string;
    type: string;
    input: unknown;
    replaces: string | null;
    isDeviation: boolean;
  }[];
  items: { id: string; state: string; replacedBy: string | null; replaces: string | null }[];
  lots: {
    id: string;
    quantity: number;
    ledger: number;
    parent: string | null;
    isHeld: boolean;
    location: string | null;
  }[];
  edges: string[];
}

export async function readBooks(database: Queries): Promise<Books> {
  const edges = await database.raw<{ edge: string }>(
    `select source.lot_id || '>' || product.lot_id as edge
     from links source join links product using (activity_id)
     where source.role = 'input' and product.role = 'output' order by 1`,
    [],
  );
  return {
    edges: edges.map(({ edge }) => edge),
    applied: await database.raw(
      `select id, type, input, replaces, coalesce(context ? 'deviation', false) as "isDeviation"
       from commands where status = 'applied' and device_id is not null order by seq`,
      [],
    ),
    items: await database.raw(
      `select id, state, replaced_by as "replacedBy", replaces from review_items order by position`,
      [],
    ),
    lots: await database.raw(
      `select
         id, coalesce(quantity, 0)::integer as quantity, parent_id as parent,
         open_holds > 0 as "isHeld",
         (select coalesce(sum(quantity), 0) from movements where lot_id = lots.id)::integer as ledger,
         (select path from equipment where id = lots.location) as location
       from lots order by id`,
      [],
    ),
  };
}
