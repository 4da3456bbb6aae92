import type { Feature } from "../feature";
import { defineOperation, defineStepTemplate } from "./commands";
import tables from "./migrations/operations-1.sql";
import { operationTable, stepTemplateTable } from "./replica";
import operationViews from "./routines/operation-views.sql";
import slotChoices from "./routines/slot-choices.sql";
import operationFeed from "./sql/operation-feed.sql";
import templateFeed from "./sql/template-feed.sql";

export const operations: Feature = {
  migrations: [tables],
  routines: [operationViews, slotChoices],
  commands: [defineOperation, defineStepTemplate],
  feeds: [
    { table: operationTable.name, statement: operationFeed },
    { table: stepTemplateTable.name, statement: templateFeed },
  ],
};
