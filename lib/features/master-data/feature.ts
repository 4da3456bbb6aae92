import type { Feature } from "../feature";
import { progressRoute } from "./progress-route";
import { masterDataLock } from "./steps";

export const masterData: Feature = {
  rights: { "plant.read": ["operator", "supervisor", "quality"], "plant.define": [] },
  locks: [masterDataLock],
  routes: [progressRoute],
};
