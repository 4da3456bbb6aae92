import type { LotStatus } from "../lots/schemas";
import {
  rowsPerPage,
  type lotSorts,
  type RowPage,
  type TableName,
  type TraceTables,
} from "./graph/schemas";
import type { Scope } from "./scope";
import listContainers from "./sql/list-containers.sql";
import listLots from "./sql/list-lots.sql";
import listShipments from "./sql/list-shipments.sql";

const statements = { lots: listLots, shipments: listShipments, containers: listContainers };

/** `status`, `sort` and `descending` apply to lots. */
export interface RowChoice {
  filter?: string;
  status?: LotStatus;
  sort?: (typeof lotSorts)[number];
  descending?: boolean;
  offset?: number;
  limit?: number;
}

export async function readPage<Name extends TableName>(
  scope: Scope,
  table: Name,
  { filter, status, sort, descending = false, offset = 0, limit = rowsPerPage }: RowChoice = {},
): Promise<RowPage<TraceTables[Name]>> {
  const values = { filter, status, sort, descending, offset, limit };
  const rows = await scope.rows<{ total?: number }>(statements[table], values);
  const total = rows[0]?.total ?? 0;
  for (const row of rows) delete row.total;
  return { rows: rows as TraceTables[Name][], total };
}
