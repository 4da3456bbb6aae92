import type { Statement } from "@/lib/db/statement";
import { inBatches } from "@/lib/db/stream";
import type { Warning } from "../genealogy/schemas";
import type { SignatureRequest } from "../signatures/schemas";
import type { Reach } from "./reach";
import type { AffectedLot, LotState, Overview, RecallParts, Unconfirmed } from "./schemas";
import listFormer from "./sql/list-former.sql";
import listLots from "./sql/list-lots.sql";
import listRequests from "./sql/list-requests.sql";
import listRuns from "./sql/list-runs.sql";
import listShipments from "./sql/list-shipments.sql";
import readSummary from "./sql/read-summary.sql";
import unconfirmedSql from "./sql/unconfirmed.sql";

/** `remaining` is all that may still be in the plant. */
export type Parts = RecallParts & { remaining: AffectedLot };

const sources: Record<keyof Parts, [Statement, LotState[]?]> = {
  inStock: [listLots, ["inStock"]],
  inProcess: [listLots, ["inProcess"]],
  scrapped: [listLots, ["scrapped"]],
  usedUp: [listLots, ["usedUp"]],
  unknown: [listLots, ["unknown"]],
  remaining: [listLots, ["inStock", "inProcess", "unknown"]],
  balance: [listLots],
  shipped: [listShipments],
  former: [listFormer],
  runs: [listRuns],
};

interface Window {
  skip?: number;
  limit?: number;
  /** Keeps the rows whose names contain it. */
  text?: string;
}

/** One of a recall's lists, read a few thousand rows at a time. */
export async function* eachRow<Part extends keyof Parts>(
  { queries, lots }: Reach,
  part: Part,
  { skip = 0, limit, text }: Window = {},
): AsyncGenerator<Parts[Part]> {
  const [statement, states] = sources[part];
  const values = { ...lots, states, skip, limit, text };
  for await (const rows of inBatches<Parts[Part]>(queries, statement, values)) yield* rows;
}

/** The database writes the JSON, which saves parsing each value only to write it again. */
export function partAsJson<Part extends keyof Parts>(
  { queries, lots }: Reach,
  part: Part,
  fields?: readonly (keyof Parts[Part] & string)[],
): AsyncGenerator<{ json: string }[]> {
  const [{ name, text: list }, states] = sources[part];
  const columns = fields?.map((field) => `"${field}"`).join(", ") ?? "*";
  const text = `select row_to_json(entry)::text as json from (select ${columns} from (${list}) list) entry`;
  return inBatches(queries, { name, text }, { ...lots, states, skip: 0, limit: null, text: null });
}

export async function readOverview(
  { queries, lots, trace, names, subject, record }: Reach,
  warnings: Warning[],
): Promise<Overview> {
  const [totals] = await queries.rows<Pick<Overview, "summary" | "time">>(readSummary, lots);
  const first = { ...lots, skip: 0, limit: 1, text: null };
  const [former] = await queries.rows<{ total: number }>(listFormer, first);
  const requests = record
    ? await queries.rows<{ request: SignatureRequest }>(listRequests, { number: record.number })
    : [];
  const { links, shipments } = trace.unconfirmed;
  const isSettled = links.length + shipments.length === 0;
  return {
    ...(totals as Pick<Overview, "summary" | "time">),
    subject,
    roots: names,
    record,
    signatures: requests.map(({ request }) => request),
    former: former?.total ?? 0,
    unconfirmed: isSettled ? [] : await trace.rows<Unconfirmed>(unconfirmedSql),
    warnings,
  };
}
