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

export const tableStatements = {
  lots: listLots,
  shipments: listShipments,
  containers: listContainers,
};

/** `status`, `sort` and `descending` apply to lots. */
export interface RowChoice {
  filter?: string;
  status?: LotStatus;
  sort?: (typeof lotSorts)[number];
  descending?: boolean;
  offset?: number;
  limit?: number;
}

export function pageValues(choice: RowChoice = {}): Record<string, unknown> {
  const { filter, status, sort, descending = false, offset = 0, limit = rowsPerPage } = choice;
  return { filter, status, sort, descending, offset, limit };
}

/** Each row of a table's statement carries the total of all pages. */
export function pageOf<Row>(rows: { total?: number }[]): RowPage<Row> {
  const total = rows[0]?.total ?? 0;
  for (const row of rows) delete row.total;
  return { rows: rows as Row[], total };
}

export async function readPage<Name extends TableName>(
  scope: Scope,
  table: Name,
  choice: RowChoice,
): Promise<RowPage<TraceTables[Name]>> {
  return pageOf(await scope.rows(tableStatements[table], pageValues(choice)));
}
