import type { Feature } from "../feature";
import { defineMaterial } from "./commands";
import tables from "./migrations/materials-1.sql";
import { materialTable } from "./replica";
import materialFeed from "./sql/material-feed.sql";

export const materials: Feature = {
  migrations: [tables],
  commands: [defineMaterial],
  feeds: [{ table: materialTable.name, statement: materialFeed }],
};
