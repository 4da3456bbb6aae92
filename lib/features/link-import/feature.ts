import type { Feature } from "../feature";
import { importLinks } from "./import-links";
import { importShipments } from "./import-shipments";
import tables from "./migrations/link-import-1.sql";

export const linkImport: Feature = {
  migrations: [tables],
  rights: { "history.import": ["quality"] },
  commands: [importLinks, importShipments],
};
