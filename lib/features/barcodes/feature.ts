import type { Feature } from "../feature";
import { configure, defineGtin, definePattern, defineRule, logScans } from "./commands";
import tables from "./migrations/barcodes-1.sql";
import { gtinTable, setupTable } from "./replica";
import { logRoute, parseRoute } from "./routes";
import gtinFeed from "./sql/gtin-feed.sql";
import setupFeed from "./sql/setup-feed.sql";

export const barcodes: Feature = {
  migrations: [tables],
  rights: { "scans.log": ["operator", "supervisor", "quality"] },
  commands: [configure, definePattern, defineRule, defineGtin, logScans],
  routes: [parseRoute, logRoute],
  feeds: [
    { table: setupTable.name, statement: setupFeed },
    { table: gtinTable.name, statement: gtinFeed },
  ],
};
