import type { Feature } from "../feature";
import { defineClass } from "./commands";
import tables from "./migrations/classes-1.sql";
import { peopleRoute } from "./people-route";
import { classTable } from "./replica";
import inClass from "./routines/in-class.sql";
import classFeed from "./sql/class-feed.sql";

export const classes: Feature = {
  migrations: [tables],
  routines: [inClass],
  commands: [defineClass],
  routes: [peopleRoute],
  feeds: [{ table: classTable.name, statement: classFeed }],
};
