import type { Feature } from "../feature";
import { cancelTimer, createTimer, manageTimers, timerLock } from "./commands";
import { timerJob } from "./fire";
import tables from "./migrations/schedules-1.sql";
import { timerRoutes } from "./routes";

export const schedules: Feature = {
  migrations: [tables],
  rights: { [manageTimers]: ["supervisor"] },
  locks: [timerLock],
  commands: [createTimer, cancelTimer],
  routes: timerRoutes,
  jobs: [timerJob],
};
