import type { Feature } from "@/lib/features/feature";
import { importEvents } from "./import/command";
import { deliveryExtensions } from "./import/deliveries";
import tables from "./migrations/epcis-1.sql";
import exportIdentity from "./routines/export-identity.sql";
import gs1Lots from "./routines/gs1-lots.sql";
import stays from "./routines/stays.sql";

export const epcis: Feature = {
  migrations: [tables],
  routines: [gs1Lots, stays, exportIdentity],
  commands: [importEvents],
  extensions: deliveryExtensions,
  history: {
    sealed: [
      { table: "epcis_events", marks: [{ column: "withdrawn_by" }] },
      { table: "epcis_lots" },
      { table: "epcis_packings" },
    ],
  },
};
