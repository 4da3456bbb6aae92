import type { Feature } from "../feature";
import { commandTypesRoute } from "./catalogue";
import { clearLog, setTraceLevel } from "./commands";
import { logRoutes } from "./routes";
import { trimJob } from "./trim";

export const logs: Feature = {
  rights: { "logs.read": [], "logs.manage": [], "logs.replay": [] },
  commands: [setTraceLevel, clearLog],
  routes: [...logRoutes, commandTypesRoute],
  jobs: [trimJob],
};
