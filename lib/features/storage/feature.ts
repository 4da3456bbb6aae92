import type { Feature } from "../feature";
import { defineStorage, modeLock } from "./define";
import { tankExtensions } from "./extensions";
import tables from "./migrations/storage-1.sql";
import { tankTable } from "./replica";
import { drawRoute, storageRoute } from "./routes";
import tanks from "./routines/tanks.sql";
import tankFeed from "./sql/tank-feed.sql";
import { stockPeopleRoute, stockRoute } from "./stock";

export const storage: Feature = {
  migrations: [tables],
  routines: [tanks],
  locks: [modeLock],
  commands: [defineStorage],
  extensions: tankExtensions,
  routes: [storageRoute, drawRoute, stockRoute, stockPeopleRoute],
  feeds: [{ table: tankTable.name, statement: tankFeed }],
};
