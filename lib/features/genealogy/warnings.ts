import type { Queries } from "@/lib/db/database";
import type { Wording } from "@/lib/kernel/messages";
import type { Lot } from "../lots/schemas";
import type { Warning } from "./schemas";
import countInReview from "./sql/count-in-review.sql";
import withoutOrigin from "./sql/without-origin.sql";

const namedInMessage = 3;

/** What a trace over these lots cannot know. */
export async function findWarnings(
  queries: Queries,
  lots: readonly Lot[],
  wording: Wording,
): Promise<Warning[]> {
  const warnings: Warning[] = [];

  const [{ count } = { count: 0 }] = await queries.rows<{ count: number }>(countInReview);
  if (count > 0) {
    const message = wording.text("genealogy.warning.review", { count });
    warnings.push({ code: "review.open", message });
  }

  const names = await namesWithoutOrigin(queries, lots);
  if (names.length > 0) {
    const named = names.slice(0, namedInMessage);
    const values = { names: named.join(", "), more: names.length - named.length };
    const message = wording.text("genealogy.warning.origin", values);
    warnings.push({ code: "origin.unknown", message, lots: names });
  }
  return warnings;
}

async function namesWithoutOrigin(queries: Queries, lots: readonly Lot[]): Promise<string[]> {
  const unreceived = lots.filter((lot) => lot.origin !== "received" && !lot.isContainer);
  const ids = unreceived.map(({ id }) => id);
  const rows = await queries.rows<{ id: string }>(withoutOrigin, { ids });
  const unmade = new Set(rows.map(({ id }) => id));
  return unreceived.filter(({ id }) => unmade.has(id)).map(({ name }) => name);
}
