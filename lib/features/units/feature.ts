import type { Feature } from "../feature";
import { defineUnit } from "./commands";
import tables from "./migrations/units-1.sql";
import { unitTable } from "./replica";
import convert from "./routines/convert.sql";
import unitFeed from "./sql/unit-feed.sql";

export const units: Feature = {
  migrations: [tables],
  routines: [convert],
  commands: [defineUnit],
  feeds: [{ table: unitTable.name, statement: unitFeed }],
};
