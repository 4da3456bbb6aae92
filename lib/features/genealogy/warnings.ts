import type { Queries } from "@/lib/db/database";
import { minuteMs } from "@/lib/kernel/dates";
import type { MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Wording } from "@/lib/kernel/messages";
import { silentTablets } from "../devices/silent-tablets";
import type { Warning } from "./schemas";
import type { Scope } from "./scope";
import countInReview from "./sql/count-in-review.sql";
import countRestores from "./sql/count-restores.sql";
import shownAmong from "./sql/shown-among.sql";
import withoutOrigin from "./sql/without-origin.sql";

type Unworded = Omit<Warning, "message">;

const namedInMessage = 3;
/** An open tablet reports twice a minute. */
const usualSilenceMs = 5 * minuteMs;

/** What a trace cannot know. */
export async function findWarnings(
  queries: Queries,
  scope: Scope,
  wording: Wording,
  silentSince?: string,
): Promise<Warning[]> {
  const since = new Date(silentSince ?? Date.now() - usualSilenceMs);
  const warnings = [
    ...(await aboutRestores(queries)),
    ...(await aboutTablets(queries, since)),
    ...(await aboutReview(queries, scope)),
    ...(await aboutOrigins(queries, scope)),
  ];
  return warnings
    .filter(({ values }) => values.count !== 0)
    .map((warning) => ({ ...warning, message: warningText(warning, wording) }));
}

export function warningText({ code, values }: Unworded, wording: Wording): string {
  return wording.text(`genealogy.warning.${code}`, values);
}

function naming(names: string[], count = names.length): MessageValues {
  const named = names.slice(0, namedInMessage);
  return { count, names: named.join(", "), more: count - named.length };
}

async function aboutRestores(queries: Queries): Promise<Unworded[]> {
  const [unsigned] = await queries.rows<{ count: number }>(countRestores);
  return [{ code: "restore.unsigned", values: { count: unsigned?.count ?? 0 } }];
}

async function aboutTablets(queries: Queries, since: Date): Promise<Unworded[]> {
  const all = (await silentTablets(queries, since)).map(({ name, contactAt, unsent }) => ({
    name,
    contactAt: new Date(contactAt).toISOString(),
    unsent,
  }));
  const about = (code: Warning["code"], tablets: typeof all): Unworded => ({
    code,
    values: naming(tablets.map(({ name }) => name)),
    tablets,
  });
  return [
    about(
      "tablets.unsent",
      all.filter(({ unsent }) => unsent > 0),
    ),
    about(
      "tablets.silent",
      all.filter(({ unsent }) => unsent === 0),
    ),
  ];
}

/** Work in review names lots as they were typed, so only those that the answer shows are repeated. */
async function shownNames(scope: Scope): Promise<(name: string) => string> {
  const names = scope.unconfirmed.touching.flatMap((entry) => entry.lots);
  if (!scope.lacks || names.length === 0) return (name) => name;
  const rows = await scope.rows<{ name: string }>(shownAmong, { names });
  const shown = new Set(rows.map(({ name }) => name));
  return (name) => (shown.has(name) ? name : "restricted");
}

async function aboutReview(queries: Queries, scope: Scope): Promise<Unworded[]> {
  const { unconfirmed } = scope;
  const shown = await shownNames(scope);
  const about = (code: Warning["code"], entries: typeof unconfirmed.touching): Unworded => {
    const lots = [...new Set(entries.flatMap((entry) => entry.lots))].map(shown);
    const values = { ...naming(lots), entries: entries.length };
    return { code, values, lots: lots.slice(0, limits.pageRows) };
  };
  const discarded = unconfirmed.touching.filter(({ state }) => state === "discarded");
  const open = unconfirmed.touching.filter(({ state }) => state !== "discarded");
  const [all] = await queries.rows<{ count: number }>(countInReview);
  return [
    about("review.unconfirmed", open),
    about("review.discarded", discarded),
    // An entry may be in review just because it names the wrong lot.
    { code: "review.open", values: { count: (all?.count ?? 0) - open.length } },
  ];
}

async function aboutOrigins(queries: Queries, scope: Scope): Promise<Unworded[]> {
  const rows = await queries.rows<{ name: string; total: number }>(withoutOrigin, {
    // Going forward, every lot past the start was reached through its making.
    ids: scope.direction === "forward" ? scope.rootIds : scope.lotIds,
    root_ids: scope.rootIds,
    lacks: scope.lacks,
    limit: limits.pageRows,
  });
  const lots = rows.map(({ name }) => name);
  return [{ code: "origin.unknown", values: naming(lots, rows[0]?.total), lots }];
}
