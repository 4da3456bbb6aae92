import type { Feature } from "../feature";
import { defineOperation } from "./commands";
import tables from "./migrations/operations-1.sql";
import { operationTable } from "./replica";
import operationViews from "./routines/operation-views.sql";
import operationFeed from "./sql/operation-feed.sql";

export const operations: Feature = {
  migrations: [tables],
  routines: [operationViews],
  commands: [defineOperation],
  feeds: [{ table: operationTable.name, statement: operationFeed }],
};
