import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import { inBatches } from "@/lib/db/stream";
import { Problem } from "@/lib/kernel/errors";
import { findRoots } from "./roots";
import type { Direction, TraceRequest } from "./schemas";
import moment from "./sql/moment.sql";
import onlyReversed from "./sql/only-reversed.sql";
import planTrace from "./sql/plan-trace.sql";
import traced from "./sql/traced.sql";
import { followUnconfirmed, type Unconfirmed } from "./unconfirmed";
import { countOf, joinIds, walk, type Lens } from "./walk";

/** What a trace reached, and the way to read its rows. It lasts as long as its snapshot. */
export interface Scope {
  direction: Direction;
  rootIds: string[];
  /** An array literal of every recorded lot in the answer, with the roots. */
  lotIds: string;
  unconfirmed: Unconfirmed;
  lacks: TraceRequest["lacks"];
  /** Runs a statement that reads the tables of `traced.sql`. */
  rows<Row>(statement: Statement, values?: Record<string, unknown>): Promise<Row[]>;
  batches<Row>(statement: Statement, values?: Record<string, unknown>): AsyncGenerator<Row[]>;
}

/** Finds the lots asked for and walks from them. `queries` must be those of a snapshot. */
export async function openTrace(queries: Queries, request: TraceRequest): Promise<Scope> {
  await queries.rows(planTrace);
  return scopeFrom(queries, await findRoots(queries, request), request);
}

/** The same, for lots that were found some other way. */
export async function scopeFrom(
  queries: Queries,
  rootIds: string[],
  request: Pick<TraceRequest, "direction" | "asOf" | "reversed" | "lacks">,
): Promise<Scope> {
  await queries.rows(planTrace);
  const asOf = request.asOf === undefined ? null : await commandAt(queries, request.asOf, rootIds);
  const lens: Lens = { asOf, withReversed: request.reversed };
  let direction = request.direction ?? "backward";
  let { lot_ids } = await walk(queries, rootIds, direction, lens);
  if (!request.direction && countOf(lot_ids) === rootIds.length) {
    direction = "forward";
    ({ lot_ids } = await walk(queries, rootIds, direction, lens));
  }
  const given = { root_ids: rootIds, direction, as_of: asOf, with_reversed: !!request.reversed };
  const [reversed] = request.reversed
    ? await queries.rows<{ ids: string }>(onlyReversed, { ...given, ids: lot_ids })
    : [];
  const unconfirmed = await followUnconfirmed(queries, lot_ids, direction, lens);
  const lotIds = joinIds(lot_ids, unconfirmed.lotIds);

  const shared = {
    ...given,
    lacks: request.lacks,
    ids: lotIds,
    reversed_ids: reversed?.ids ?? [],
    unconfirmed_ids: unconfirmed.lotIds,
    unmade_lots: JSON.stringify(unconfirmed.unmadeLots),
    unconfirmed_links: JSON.stringify(unconfirmed.links),
    unconfirmed_activities: JSON.stringify(unconfirmed.activities),
    unconfirmed_shipments: JSON.stringify(unconfirmed.shipments),
  };
  const after = ({ name, text }: Statement): Statement => ({ name, text: traced.text + text });
  return {
    direction,
    rootIds,
    lotIds,
    unconfirmed,
    lacks: request.lacks,
    rows: (statement, values) => queries.rows(after(statement), { ...shared, ...values }),
    batches: (statement, values) => inBatches(queries, after(statement), { ...shared, ...values }),
  };
}

async function commandAt(queries: Queries, time: string, rootIds: string[]): Promise<string> {
  const [found] = await queries.rows<{ as_of: string; unborn: string[] }>(moment, {
    time,
    root_ids: rootIds,
  });
  const { as_of = "0", unborn: [lot, ...others] = [] } = found ?? {};
  if (lot === undefined) return as_of;
  throw new Problem("trace.not-yet", { lot, more: others.length }, { status: 404 });
}
