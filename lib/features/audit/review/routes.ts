import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { cursorSchema, type Review, type ReviewRule } from "../schemas";
import { scopeText } from "../trail/scope-text";
import listReviews from "./sql/list-reviews.sql";
import readRule from "./sql/read-rule.sql";

const access = { right: "audit.read" };

const listRoute = defineRoute({
  method: "GET",
  path: "/api/audit/reviews",
  summary: "Lists the signed reviews of the audit trail, newest first",
  access,
  query: z.strictObject({ limit: pageLimitSchema, cursor: cursorSchema }),
  async handle({ plant: { database }, query: { limit, cursor }, wording }) {
    const rows = await database.rows<Review>(listReviews, { before: cursor, limit: limit + 1 });
    const reviews: Review[] = [];
    for (const row of rows.slice(0, limit)) {
      reviews.push({ ...row, scopeText: await scopeText(database, row.scope, wording) });
    }
    return { reviews, next: rows.length > limit ? String(reviews.at(-1)?.number) : null };
  },
});

const ruleRoute = defineRoute({
  method: "GET",
  path: "/api/audit/review-rule",
  summary: "Says which lots need a review of their trail before release",
  access,
  async handle({ plant }) {
    const [row] = await plant.database.rows<{ record: ReviewRule; version: number }>(readRule);
    return { ...row?.record, version: row?.version };
  },
});

export const reviewRoutes = [listRoute, ruleRoute];
