import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import type { Feature } from "../feature";
import { newestFirst, pageFields } from "../workflows/paging";
import { confirmingTimers, timingRuns } from "./extensions";
import tables from "./migrations/process-timers-1.sql";
import type { Overrun } from "./schemas";
import listOverruns from "./sql/list-overruns.sql";

const overrunsRoute = defineRoute({
  method: "GET",
  path: "/api/overruns",
  summary: "Lists the lots that passed a step after their timer ran out, newest first",
  access: { right: "lots.read" },
  query: z.strictObject(pageFields),
  handle: ({ plant, query }) => newestFirst<Overrun>(plant.database, listOverruns, query),
});

export const processTimers: Feature = {
  migrations: [tables],
  extensions: [timingRuns, confirmingTimers],
  routes: [overrunsRoute],
};
