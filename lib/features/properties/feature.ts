import type { Feature } from "../feature";
import { defineProperty, propertyExtensions, setValues } from "./commands";
import tables from "./migrations/properties-1.sql";
import { propertyTable, runValuesTable } from "./replica";
import propertyValues from "./routines/property-values.sql";
import { propertyRoutes } from "./search";
import propertyFeed from "./sql/property-feed.sql";
import runValuesFeed from "./sql/run-values-feed.sql";

export const properties: Feature = {
  migrations: [tables],
  routines: [propertyValues],
  rights: { "properties.set": ["operator", "supervisor", "quality"] },
  commands: [defineProperty, setValues],
  extensions: propertyExtensions,
  routes: propertyRoutes,
  feeds: [
    { table: propertyTable.name, statement: propertyFeed },
    { table: runValuesTable.name, statement: runValuesFeed },
  ],
};
