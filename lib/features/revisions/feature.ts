import type { Feature } from "../feature";
import { hideRecord, restoreRecord } from "./hiding/commands";
import { hidingExtensions } from "./hiding/extensions";
import { hiddenTable } from "./hiding/replica";
import { revisionsRoute } from "./list";
import tables from "./migrations/revisions-1.sql";
import { namingOrigins } from "./origins";
import hideableRecords from "./routines/hideable-records.sql";
import revisionViews from "./routines/revision-views.sql";
import hiddenFeed from "./sql/hidden-feed.sql";

/** What becomes of master data once it is saved: later revisions, and hiding in place of deleting. */
export const revisions: Feature = {
  migrations: [tables],
  routines: [revisionViews, hideableRecords],
  commands: [hideRecord, restoreRecord],
  extensions: [...namingOrigins, ...hidingExtensions],
  routes: [revisionsRoute],
  feeds: [{ table: hiddenTable.name, statement: hiddenFeed }],
};
