import type { Queries } from "@/lib/db/database";
import { Problem } from "@/lib/kernel/errors";
import { findRoots } from "../genealogy/roots";
import { scopeFrom, type Scope } from "../genealogy/scope";
import planTrace from "../genealogy/sql/plan-trace.sql";
import { idsIn } from "../genealogy/walk";
import type { RecallQuery } from "./query";
import type { RecallRecord, Subject } from "./schemas";
import listRecalls from "./sql/list-recalls.sql";
import readScope from "./sql/read-scope.sql";
import rootNames from "./sql/root-names.sql";
import startingLots from "./sql/starting-lots.sql";
import storedRoots from "./sql/stored-roots.sql";

const namedInSubject = 5;

interface Start {
  rootIds: string[];
  /** The names of the lots asked for, where it starts from a list. */
  names: string[];
  subject: Subject;
  record: RecallRecord | null;
}

/** What a recall reaches. It lasts as long as its snapshot. */
export interface Reach extends Start {
  queries: Queries;
  trace: Scope;
  /** For statements: the affected lots, without those that only work in review leads to. */
  lots: { ids: string | string[]; root_ids: string[] };
}

/** `queries` must be those of a snapshot. */
export async function findReach(queries: Queries, query: RecallQuery): Promise<Reach> {
  await queries.rows(planTrace);
  const start = await findStart(queries, query);
  if (start.rootIds.length === 0 && !start.record)
    throw new Problem("recall.nothing", {}, { status: 404 });
  const trace = await scopeFrom(queries, start.rootIds, { direction: "forward" });
  const unconfirmed = new Set(trace.unconfirmed.lotIds);
  const ids =
    unconfirmed.size === 0
      ? trace.lotIds
      : idsIn(trace.lotIds).filter((id) => !unconfirmed.has(id));
  const starting = await queries.rows<{ id: string }>(startingLots, { ids: start.rootIds });
  return { ...start, queries, trace, lots: { ids, root_ids: starting.map(({ id }) => id) } };
}

export async function findStart(queries: Queries, query: RecallQuery): Promise<Start> {
  if (query.recall !== undefined) return startOfRecord(queries, query.recall);
  const {
    lot,
    by,
    supplier = null,
    material = null,
    equipment = null,
    from = null,
    to = null,
  } = query;
  const scope = { supplier, material, equipment, from, to };

  if (lot) {
    const rootIds = await findRoots(queries, { lot, by, material: query.material });
    const rows = await queries.rows<{ name: string }>(rootNames, { ids: rootIds });
    const names = rows.map(({ name }) => name);
    const lots = names.slice(0, namedInSubject);
    const subject = { ...scope, material: null, lots, total: names.length };
    return { rootIds, names, subject, record: null };
  }
  const [found] = await queries.rows<{ equipment: string | null; root_ids: string[] }>(
    readScope,
    scope,
  );
  if (!found || (equipment !== null && found.equipment === null)) {
    throw new Problem("recall.no-equipment", { equipment }, { status: 404 });
  }
  const subject = { ...scope, equipment: found.equipment, lots: [], total: found.root_ids.length };
  return { rootIds: found.root_ids, names: [], subject, record: null };
}

async function startOfRecord(queries: Queries, number: number): Promise<Start> {
  const [stored] = await queries.rows<{ root_ids: string[] }>(storedRoots, { number });
  const [record] = await queries.rows<RecallRecord>(listRecalls, { last: number, limit: 1 });
  if (!stored || !record) {
    throw new Problem("recall.unknown", { number: String(number) }, { status: 404 });
  }
  return { rootIds: stored.root_ids, names: [], subject: record.subject, record };
}
