import type { Feature } from "../feature";
import { release, renew, reserve, setStatus } from "./commands";
import tables from "./migrations/resources-1.sql";
import { listRoute, lockStatusRoute, resourceRoute } from "./read-routes";
import transactionsView from "./routines/resource-transactions.sql";
import resourcesView from "./routines/resources.sql";
import { runExtensions } from "./run-extensions";
import stateFeed from "./sql/state-feed.sql";
import { resourceStateTable } from "./tablet";
import { transactionsRoute } from "./transactions-route";
import { updateRoute } from "./update-route";

export const resources: Feature = {
  migrations: [tables],
  routines: [resourcesView, transactionsView],
  rights: { "equipment.control": ["supervisor"] },
  commands: [setStatus, reserve, renew, release],
  extensions: runExtensions,
  feeds: [{ table: resourceStateTable.name, statement: stateFeed }],
  routes: [listRoute, resourceRoute, updateRoute, lockStatusRoute, transactionsRoute],
};
