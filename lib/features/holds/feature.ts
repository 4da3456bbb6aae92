import type { Feature } from "../feature";
import { holdLots, releaseLots } from "./commands";
import { holdsRoute } from "./list";
import tables from "./migrations/holds-1.sql";

export const holds: Feature = {
  migrations: [tables],
  rights: {
    "lots.hold": ["operator", "supervisor", "quality"],
    "lots.release": ["supervisor", "quality"],
  },
  commands: [holdLots, releaseLots],
  routes: [holdsRoute],
};
