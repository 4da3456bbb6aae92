import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { idSchema } from "@/lib/kernel/names";
import type { RunDetails } from "./replica";
import readDetails from "./sql/read-details.sql";

export const runDetailsRoute = defineRoute({
  method: "GET",
  path: "/api/runs/:id/details",
  summary: "Gives a run's steps, its people and resources, and each lot's time in its slot",
  access: { right: "runs.read" },
  async handle({ plant, params }) {
    const id = idSchema.safeParse(params.id).data;
    const [details] = await plant.database.rows<RunDetails>(readDetails, { id });
    if (!details) throw new Problem("run.not-found", {}, { status: 404 });
    return details;
  },
});
