import type { Feature } from "../feature";
import {
  importOutbox,
  offerPairing,
  pairByCode,
  pairDirectly,
  revokeDevice,
  updateDevice,
} from "./commands";
import tables from "./migrations/devices-1.sql";
import { deviceRoutes } from "./routes";

export const devices: Feature = {
  migrations: [tables],
  rights: { "devices.manage": ["supervisor"] },
  commands: [offerPairing, pairByCode, pairDirectly, updateDevice, revokeDevice, importOutbox],
  history: { current: ["devices"] },
  routes: deviceRoutes,
};
