import type { Queries } from "@/lib/db/database";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Lot } from "../lots/schemas";
import type { Ambiguity, LotSearch } from "./schemas";
import matchLots from "./sql/match-lots.sql";
import readLots from "./sql/read-lots.sql";

interface Match {
  position: number;
  id: string;
  name: string;
  material: string | null;
  reversed: boolean;
}

const namedInMessage = 5;

/** The ids of the lots meant. It refuses rather than guess, or leave one out. */
export async function findRoots(queries: Queries, search: LotSearch): Promise<string[]> {
  const { by = null, material = null, lacks } = search;
  const texts = [...new Set(search.lot)];
  const matches = await queries.rows<Match>(matchLots, {
    texts,
    material,
    lacks,
    by_name: by === null || by === "any" || by === "name",
    by_number: by === null || by === "any" || by === "number",
    by_shipment: by === "any" || by === "shipment",
    by_order: by === "any" || by === "order",
  });
  const asked = texts.map((text) => ({ text, found: [] as Match[] }));
  for (const match of matches) asked[match.position - 1]?.found.push(match);
  if (by === null) for (const entry of asked) entry.found = preferStanding(entry.found);

  const unknown = asked.filter(({ found }) => found.length === 0).map(({ text }) => text);
  if (unknown.length > 0) {
    const values = { lots: unknown.join(", "), by, material, narrowed: material !== null };
    throw new Problem("trace.no-match", values, { status: 404, details: { lots: unknown } });
  }
  const ambiguous = by === null && asked.find(({ found }) => found.length > 1);
  if (ambiguous) throw await ambiguity(queries, ambiguous.text, ambiguous.found);
  return [...new Set(asked.flatMap(({ found }) => found.map(({ id }) => id)))];
}

/** A receipt that was reversed and entered again is one lot, not a choice between two. */
function preferStanding(found: Match[]): Match[] {
  const standing = found.filter(({ reversed }) => !reversed);
  return standing.length > 0 ? standing : found;
}

async function ambiguity(queries: Queries, lot: string, found: Match[]): Promise<Problem> {
  const total = found.length;
  const ids = found.slice(0, limits.pageRows).map(({ id }) => id);
  const details: Ambiguity = { lot, total, candidates: await queries.rows<Lot>(readLots, { ids }) };
  const named = found.slice(0, namedInMessage);
  const names = named.map(({ name, material }) => (material ? `${name} (${material})` : name));
  const values = { lot, total, names: names.join(", "), more: total - named.length };
  return new Problem("trace.ambiguous", values, { status: 409, details });
}
