import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import type { Feature } from "../feature";
import { requireLotId } from "../lots/lookup";
import { tagCommands } from "./commands";
import tables from "./migrations/restrictions-1.sql";
import hiddenLots from "./routines/hidden-lots.sql";
import type { Holder, LotTag, Tag, TagSetUp } from "./schemas";
import listHolders from "./sql/list-holders.sql";
import listTags from "./sql/list-tags.sql";
import tagsOfLot from "./sql/tags-of-lot.sql";

const setUpRoute = defineRoute({
  method: "GET",
  path: "/api/tags",
  summary: "Lists the tags that restrict lots, with what has them and who can hold them",
  access: { right: "tags.manage" },
  handle: async ({ plant: { database } }): Promise<TagSetUp> => ({
    tags: await database.rows<Tag>(listTags, { limit: limits.pageRows }),
    holders: await database.rows<Holder>(listHolders),
  }),
});

const lotTagsRoute = defineRoute({
  method: "GET",
  path: "/api/lots/tags",
  summary: "Lists the tags that restrict a lot, and where each comes from",
  access: { right: "lots.read" },
  query: z.strictObject({ lot: nameSchema }),
  async handle({ plant: { database }, query }) {
    const lot_id = await requireLotId(database, query.lot);
    return { tags: await database.rows<LotTag>(tagsOfLot, { lot_id }) };
  },
});

export const restrictions: Feature = {
  migrations: [tables],
  routines: [hiddenLots],
  rights: { "tags.manage": [] },
  commands: tagCommands,
  routes: [setUpRoute, lotTagsRoute],
  history: { current: ["tags"] },
};
