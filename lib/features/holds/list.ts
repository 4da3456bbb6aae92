import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { nameSchema } from "@/lib/kernel/names";
import { requireLotId } from "../lots/lookup";
import type { Hold } from "./schemas";
import listHolds from "./sql/list-holds.sql";

export const holdsRoute = defineRoute({
  method: "GET",
  path: "/api/holds",
  summary: "Lists a lot's holds, open ones first",
  access: { right: "lots.read" },
  query: z.strictObject({ lot: nameSchema }),
  async handle({ plant: { database }, query }) {
    const lot_id = await requireLotId(database, query.lot);
    return { holds: await database.rows<Hold>(listHolds, { lot_id }) };
  },
});
