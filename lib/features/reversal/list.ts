import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { nameSchema } from "@/lib/kernel/names";
import { requireLotId } from "../lots/lookup";
import { reversalRights } from "./rights";
import { reversibleTypes, type ProductionCommand } from "./schemas";
import listCommands from "./sql/list-commands.sql";

type Row = Omit<ProductionCommand, "message" | "mayReverse"> & { seq: string; actor_id: string };

const reversible = new Set<string>(reversibleTypes);

export const productionCommandsRoute = defineRoute({
  method: "GET",
  path: "/api/commands",
  summary: "Lists applied production commands, newest first, a page at a time",
  access: { right: "lots.read" },
  query: z.strictObject({
    lot: nameSchema.optional(),
    limit: pageLimitSchema,
    cursor: z
      .string()
      .regex(/^\d{1,18}$/, "must be the next of an earlier page")
      .optional(),
  }),
  async handle({ plant: { database }, query: { lot, limit, cursor }, actor, wording }) {
    const rows = await database.rows<Row>(listCommands, {
      types: reversibleTypes,
      lot_id: lot && (await requireLotId(database, lot)),
      before: cursor,
      limit: limit + 1,
    });
    const { any, own } = reversalRights(actor);
    const commands = rows.slice(0, limit).map(({ seq, actor_id, ...row }) => ({
      ...row,
      message: wording.success(row.type, row.output),
      mayReverse:
        reversible.has(row.type) && !row.reversedBy && (any || (own && actor_id === actor.id)),
    }));
    return { commands, next: rows.length > limit ? rows[limit - 1]?.seq : null };
  },
});
