import type { Feature } from "@/lib/features/feature";
import { exportRoutes } from "./export-routes";
import { importRoute } from "./import-route";
import { listRoute } from "./list-route";
import { saveMatching } from "./matchings";
import tables from "./migrations/transfer-1.sql";
import { importRight } from "./schemas";
import { tableRoutes } from "./table-routes";

export const transfer: Feature = {
  migrations: [tables],
  rights: { [importRight]: ["supervisor", "quality"] },
  commands: [saveMatching],
  history: { current: ["import_matchings"] },
  routes: [importRoute, ...tableRoutes, ...exportRoutes, listRoute],
};
