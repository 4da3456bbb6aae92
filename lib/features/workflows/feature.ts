import type { Feature } from "../feature";
import { defineWorkflow, placeLots } from "./commands";
import { extensions } from "./extensions";
import tables from "./migrations/workflows-1.sql";
import { workflowTable } from "./replica";
import progress from "./routines/progress.sql";
import workflowFeed from "./sql/workflow-feed.sql";

/** Orders add the steps for runs and new lots, since an order can name the workflow to enter. */
export const workflows: Feature = {
  migrations: [tables],
  routines: [progress],
  rights: { "workflows.place": ["supervisor"] },
  commands: [defineWorkflow, placeLots],
  extensions,
  feeds: [{ table: workflowTable.name, statement: workflowFeed }],
};
