import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import type { Refusal } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Wording } from "@/lib/kernel/messages";
import { idSchema } from "@/lib/kernel/names";
import type { DecidedItem, OpenItem, ReviewItem, WorkLot } from "./schemas";
import listDecided from "./sql/list-decided.sql";
import listItems from "./sql/list-items.sql";

type StoredItem = Omit<ReviewItem, "code" | "reason"> & { refusal: Refusal };

interface OpenRow {
  item: StoredItem;
  dependants: StoredItem[];
  dependantCount: number;
}

type DecidedRow = Omit<DecidedItem, keyof ReviewItem | "overrode"> & {
  item: StoredItem;
  waived: Refusal[];
};

const pageQuery = z.strictObject({ limit: pageLimitSchema, cursor: idSchema.optional() });

function worded({ refusal, ...item }: StoredItem, wording: Wording): ReviewItem {
  const reason = wording.refusal(withoutIds(refusal, item.lots)).message;
  return { ...item, code: refusal.code, reason };
}

/** A refusal can give a missing lot only by its id, which means nothing to a person. */
function withoutIds(refusal: Refusal, lots: readonly WorkLot[]): Refusal {
  if (refusal.code !== "lot.unknown") return refusal;
  const names = new Map(lots.map(({ givenId, name }) => [givenId, name]));
  const rows = refusal.rows.map(({ name }) => {
    const known = names.get(String(name).toLowerCase());
    return { name: known === undefined ? String(name) : known };
  });
  const isNameless = rows.some(({ name }) => name === null);
  return { ...refusal, rows, code: isNameless ? "review.unknown-lot" : refusal.code };
}

function page<Item extends ReviewItem>(
  found: Item[],
  limit: number,
): { items: Item[]; next: string | null } {
  const items = found.slice(0, limit);
  return { items, next: found.length > limit ? (items.at(-1)?.id ?? null) : null };
}

export const openItemsRoute = defineRoute({
  method: "GET",
  path: "/api/review-items",
  summary: "Lists the work from tablets that could not be applied, oldest first",
  access: { right: "review.read" },
  query: pageQuery,
  async handle({ plant: { database }, query: { limit, cursor }, wording }) {
    const values = { after: cursor, limit: limit + 1, shown: limits.itemsPerDecision - 1 };
    const rows = await database.rows<OpenRow>(listItems, values);
    const items = rows.map(({ item, dependants, dependantCount }): OpenItem => ({
      ...worded(item, wording),
      dependants: dependants.map((each) => worded(each, wording)),
      dependantCount,
    }));
    return page(items, limit);
  },
});

export const decidedItemsRoute = defineRoute({
  method: "GET",
  path: "/api/review-items/decided",
  summary: "Lists the work that has left review, latest first",
  access: { right: "review.read" },
  query: pageQuery,
  async handle({ plant: { database }, query: { limit, cursor }, wording }) {
    const rows = await database.rows<DecidedRow>(listDecided, { after: cursor, limit: limit + 1 });
    const items = rows.map(({ item, waived, ...decision }): DecidedItem => ({
      ...worded(item, wording),
      ...decision,
      overrode: waived.map((each) => wording.refusal(each).message),
    }));
    return page(items, limit);
  },
});
