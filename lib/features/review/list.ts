import { z } from "zod";
import type { Database } from "@/lib/db/database";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import type { Refusal } from "@/lib/kernel/errors";
import { idSchema } from "@/lib/kernel/names";
import type { ReviewItem } from "./schemas";
import listItems from "./sql/list-items.sql";
import nameLots from "./sql/name-lots.sql";
import { readWork, type Work } from "./work";

interface StoredItem extends Omit<ReviewItem, "material" | "customer" | "lots" | "reason"> {
  input: unknown;
  refusal: Refusal;
  slot_units: Record<string, string> | null;
}

async function lotNames(database: Database, lines: Work["lines"]): Promise<Map<string, string>> {
  const ids = lines.flatMap(({ lot }) => (lot instanceof Object ? [lot.id] : []));
  const rows = await database.rows<{ id: string; name: string }>(nameLots, { ids });
  return new Map(rows.map(({ id, name }) => [id.toLowerCase(), name]));
}

export const reviewRoute = defineRoute({
  method: "GET",
  path: "/api/review-items",
  summary: "Lists the work from tablets that could not be applied, oldest first",
  access: { right: "review.read" },
  query: z.strictObject({ limit: pageLimitSchema, cursor: idSchema.optional() }),
  async handle({ plant: { database }, query: { limit, cursor }, wording }) {
    const rows = await database.rows<StoredItem>(listItems, { after: cursor, limit: limit + 1 });
    const page = rows
      .slice(0, limit)
      .map(({ input, ...item }) => ({ ...item, work: readWork(input) }));
    const names = await lotNames(
      database,
      page.flatMap(({ work }) => work.lines),
    );

    const items = page.map(({ work, refusal, slot_units, ...item }): ReviewItem => {
      const slotUnits = new Map(Object.entries(slot_units ?? {}));
      return {
        ...item,
        material: work.material,
        customer: work.customer,
        reason: wording.refusal(refusal).message,
        lots: work.lines.map(({ role, lot, name, slot, quantity, unit }) => ({
          role,
          name: lot instanceof Object ? (names.get(lot.id) ?? null) : (lot ?? name),
          quantity,
          unit: unit ?? slotUnits.get(slot ?? "") ?? null,
        })),
      };
    });
    return { items, next: rows.length > limit ? items.at(-1)?.id : null };
  },
});
