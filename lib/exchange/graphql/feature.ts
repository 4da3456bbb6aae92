import type { Feature } from "@/lib/features/feature";
import tables from "./migrations/graphql-1.sql";
import { graphqlRoute, schemaRoute } from "./routes";
import geoTests from "./routines/geo-tests.sql";
import masterDataStates from "./routines/master-data-states.sql";
import relatedLots from "./routines/related-lots.sql";

export const graphql: Feature = {
  migrations: [tables],
  routines: [geoTests, relatedLots, masterDataStates],
  routes: [graphqlRoute, schemaRoute],
};
