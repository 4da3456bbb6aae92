import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import type { LotParts, RunCorrections } from "./schemas";
import readCorrections from "./sql/read-corrections.sql";
import readParts from "./sql/read-parts.sql";

export const correctionsRoute = defineRoute({
  method: "GET",
  path: "/api/runs/:id/corrections",
  summary: "Gives a run's lines as they now stand, and each correction with the values before it",
  access: { right: "runs.read" },
  async handle({ plant, params }) {
    const id = idSchema.safeParse(params.id).data;
    const [run] = await plant.database.rows<RunCorrections>(readCorrections, { id });
    if (!run) throw new Problem("run.not-found", {}, { status: 404 });
    return run;
  },
});

export const partsRoute = defineRoute({
  method: "GET",
  path: "/api/parts",
  summary: "Lists the parts that are or were in a lot, and the units that it is or was in",
  access: { right: "lots.read" },
  query: z.strictObject({ lot: nameSchema }),
  async handle({ plant, query: { lot } }) {
    const [found] = await plant.database.rows<LotParts>(readParts, { lot });
    if (!found) throw new Problem("lot.unknown", { name: lot }, { status: 404 });
    return found;
  },
});
