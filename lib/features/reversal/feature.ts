import type { Feature } from "../feature";
import { productionCommandsRoute } from "./list";
import tables from "./migrations/reversal-1.sql";
import { reverseCommand, workLock } from "./reverse";
import lockCommand from "./routines/lock-command.sql";

export const reversal: Feature = {
  migrations: [tables],
  routines: [lockCommand],
  rights: {
    "commands.reverse": ["supervisor"],
    "commands.reverse-own": ["operator", "supervisor", "quality"],
  },
  locks: [workLock],
  commands: [reverseCommand],
  routes: [productionCommandsRoute],
};
