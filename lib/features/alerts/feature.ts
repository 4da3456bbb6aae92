import type { Feature } from "../feature";
import { acknowledgeAlert, raise, setRecipients } from "./commands";
import tables from "./migrations/alerts-1.sql";
import { alertRoutes } from "./routes";

export const alerts: Feature = {
  migrations: [tables],
  rights: { "alerts.security": [], "alerts.quality": ["supervisor", "quality"] },
  commands: [raise, acknowledgeAlert, setRecipients],
  history: { current: ["alerts"] },
  routes: alertRoutes,
};
