import { defineRoute } from "@/lib/http/route";
import type { SetUpProgress } from "./schemas";
import readProgress from "./sql/read-progress.sql";

export const progressRoute = defineRoute({
  method: "GET",
  path: "/api/plant/progress",
  summary: "Says which of the steps to a plant's first run are done",
  access: { right: "plant.define" },
  handle: async ({ plant }) => (await plant.database.rows<SetUpProgress>(readProgress))[0],
});
