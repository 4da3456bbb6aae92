import type { Feature } from "../feature";
import tables from "./migrations/lots-1.sql";
import { receiveLot } from "./receive";
import { lotTable } from "./replica";
import families from "./routines/families.sql";
import lotViews from "./routines/lot-views.sql";
import lotFeed from "./sql/lot-feed.sql";
import { lotLock } from "./steps/find";

export const lots: Feature = {
  migrations: [tables],
  routines: [families, lotViews],
  rights: {
    "lots.read": ["operator", "supervisor", "quality"],
    "lots.receive": ["operator", "supervisor"],
  },
  locks: [lotLock],
  commands: [receiveLot],
  feeds: [{ table: lotTable.name, statement: lotFeed }],
};
