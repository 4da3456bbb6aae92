import type { Feature } from "../feature";
import { lotRecordRoutes } from "./routes";

export const lotRecord: Feature = { routes: lotRecordRoutes };
